package wx.log.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wx.core.ExitRefusedException;
import wx.core.Subscription;
import wx.core.ext.Scope;
import wx.log.Log;
import wx.log.LogLevel;
import wx.log.LogRecord;

class ScopedLogTest {
    private final Scope scope = Scope.open("logger");
    private final Log log = new ScopedLog(scope);
    private final List<LogRecord> records = new CopyOnWriteArrayList<>();

    @BeforeEach
    void listen() {
        log.addTarget(records::add);
    }

    @AfterEach
    void closeScope() {
        scope.close();
        System.clearProperty("wx.debug");
    }

    @ParameterizedTest
    @ValueSource(strings = {"100%", "a%20b %s %n", "{} \0 \uD83D\uDE00", ""})
    void textIsUnchangedAtEachLevel(String text) {
        System.setProperty("wx.debug", "true");
        log.setVerbose(true);
        log.error(text);
        log.warning(text);
        log.message(text);
        log.status(text);
        log.verbose(text);
        log.debug(text);
        log.trace(text);
        assertThat(records)
                .isEqualTo(Stream.of(LogLevel.values())
                        .map(level -> new LogRecord(level, "logger", text))
                        .toList());
    }

    @Test
    void argumentsAreFormattedOnce() {
        log.message("%s is %.1f%% done", "a%sb", 12.5);
        log.error("%d files", "many");
        assertThat(messages().get(0)).isEqualTo("a%sb is 12.5% done");
        assertThat(messages().get(1)).startsWith("%d files [many] (bad format");
    }

    @Test
    void quietLevelsAreOffAtFirst() {
        log.verbose("a");
        log.debug("b");
        log.trace("c");
        log.traceMask("net", "d");
        assertThat(records).isEmpty();
    }

    @Test
    void tracesObeyTheirLevel() {
        System.setProperty("wx.debug", "true");
        log.setTraceLevel(2);
        IntStream.rangeClosed(1, 3).forEach(level -> log.traceLevel(level, "level %d", level));
        assertThat(messages()).containsExactly("level 1", "level 2");
    }

    @Test
    void aMaskIsOnWhileAnyBundleWantsIt() {
        Subscription own = log.addTraceMask("net");
        try (Scope other = Scope.open("other")) {
            new ScopedLog(other).addTraceMask("net");
            own.close();
            own.close();
            log.traceMask("net", "seen");
            log.traceMask("disk", "other mask");
        }
        log.traceMask("net", "too late");
        assertThat(messages()).containsExactly("(net) seen");
    }

    @Test
    void systemErrorsGiveTheReason() {
        log.sysError(2, "Cannot open %s", "a");
        log.sysError(new AccessDeniedException("b"), "Cannot open b");
        assertThat(messages())
                .containsExactly(
                        "Cannot open a (error 2: No such file or directory)", "Cannot open b: Permission denied");
    }

    @Test
    void aTargetGoesWithItsBundle() {
        List<LogRecord> seen = new ArrayList<>();
        try (Scope other = Scope.open("other")) {
            new ScopedLog(other).addTarget(seen::add);
            log.message("before");
        }
        log.message("after");
        assertThat(seen).containsExactly(new LogRecord(LogLevel.MESSAGE, "logger", "before"));
    }

    @Test
    void aTargetThatLogsOrThrowsDisturbsNoOther() {
        List<Throwable> failures = new ArrayList<>();
        scope.onFailure(failures::add);
        log.addTarget(record -> {
            log.message("echo");
            throw new IllegalStateException("broken target");
        });
        log.message("once");
        assertThat(messages()).containsExactly("once");
        assertThat(failures).extracting(Throwable::getMessage).containsExactly("broken target");
    }

    @Test
    void manyThreadsLoseNothing() {
        log.addTraceMask("load");
        IntStream.range(0, 2000).parallel().forEach(number -> log.traceMask("load", "%d", number));
        assertThat(messages()).hasSize(2000).doesNotHaveDuplicates();
    }

    @Test
    void aFatalErrorDoesNotEndAForeignProcess() {
        assertThatThrownBy(() -> log.fatalError("No disk"))
                .isInstanceOfSatisfying(
                        ExitRefusedException.class,
                        e -> assertThat(e.exitCode()).isEqualTo(3));
        assertThat(records).containsExactly(new LogRecord(LogLevel.ERROR, "logger", "No disk"));
    }

    private List<String> messages() {
        return records.stream().map(LogRecord::message).toList();
    }
}
