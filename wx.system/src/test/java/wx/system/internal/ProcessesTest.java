package wx.system.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import wx.core.ext.Scope;
import wx.system.Processes;
import wx.system.Signal;

@Timeout(60)
class ProcessesTest {
    private final Scope scope = Scope.open("parent");
    private final Processes processes = new ScopedProcesses(scope);

    @AfterEach
    void closeScope() {
        scope.close();
    }

    @Test
    void listedArgumentsArriveUnchanged() throws InterruptedException {
        List<String> arguments = List.of("a b", "", "$HOME", "*", "'\"\\", "; echo no", "Zoë \uD83D\uDE00", "a\nb");
        var command = new ArrayList<>(List.of("printf", "[%s]"));
        command.addAll(arguments);
        assertThat(processes.execute(command).output()).isEqualTo("[" + String.join("][", arguments) + "]");
    }

    @Test
    void aCommandIsSplitButNotExpanded() throws InterruptedException {
        assertThat(processes.execute("printf [%s] 'a b' \"c d\" $HOME *").output())
                .isEqualTo("[a b][c d][$HOME][*]");
    }

    @Test
    void theShellGivesCodeAndBothStreams() throws InterruptedException {
        assertThat(processes.shell("echo $((6 * 7)); echo bad >/dev/stderr; cat; exit 7"))
                .isEqualTo(new Processes.Result(7, "42\n", "bad\n"));
    }

    @Test
    void largeOutputOnBothStreamsDoesNotBlock() throws InterruptedException {
        Processes.Result result = processes.shell("head -c 3000000 /dev/zero >&2; head -c 3000000 /dev/zero");
        assertThat(List.of(result.output().length(), result.errors().length())).containsOnly(3_000_000);
    }

    @Test
    void badCommandsNameTheCause() {
        assertThatThrownBy(() -> processes.execute("no-such-program x"))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("no-such-program", "No such file");
        assertThatThrownBy(() -> processes.executeAsync(" ")).hasMessageMatching(".*(no program|No such file).*");
        assertThatThrownBy(() -> processes.execute(List.of("echo", "a\0b"))).hasMessageContaining("zero character");
    }

    @Test
    void aScriptWithoutAnInterpreterLineRunsInTheShell(@TempDir Path folder) throws Exception {
        Path script = Files.writeString(folder.resolve("a $script"), "printf '[%s]' \"$@\"; exit 7\n\0data");
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
        assertThat(processes.execute(List.of(script.toString(), "a b", "$HOME")))
                .isEqualTo(new Processes.Result(7, "[a b][$HOME]", ""));

        Files.write(script, new byte[] {'M', 'Z', 0, '\n'});
        assertThatThrownBy(() -> processes.execute(List.of(script.toString())))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("Exec format error");
    }

    @Test
    void aStartedChildCanBeKilled() {
        assertThat(processes.executeAsync("sh -c 'exit 7'").exitCode().join()).isEqualTo(7);
        Processes.Started child = processes.executeAsync(List.of("sleep", "60"));
        assertThat(processes.kill(child.pid(), Signal.NONE)).isTrue();
        assertThat(processes.kill(child.pid(), Signal.TERM)).isTrue();
        assertThat(child.exitCode().join()).isEqualTo(-15);
        assertThat(processes.kill(child.pid(), Signal.NONE)).isFalse();
    }

    @Test
    void killSparesThisProcessAndGroups() {
        long own = ProcessHandle.current().pid();
        assertThat(processes.kill(own, Signal.NONE)).isTrue();
        assertThatThrownBy(() -> processes.kill(own, Signal.TERM)).hasMessageContaining("this process");
        for (long group : new long[] {0, -1, 1L << 32}) {
            assertThatThrownBy(() -> processes.kill(group, Signal.NONE)).hasMessageContaining("one process");
        }
    }

    @Test
    void stoppingTheBundleCancelsTheWaitAndStillReaps() throws InterruptedException {
        Processes.Started child = processes.executeAsync("sleep 60");
        ProcessHandle handle = ProcessHandle.of(child.pid()).orElseThrow();
        scope.close();
        assertThat(child.exitCode()).isCancelled();
        assertThat(handle.destroy()).isTrue();
        while (Files.exists(Path.of("/proc/" + child.pid()))) {
            Thread.sleep(10);
        }
    }

    @Test
    void anInterruptedWaitKillsTheChild() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> processes.execute("sleep 61")).isInstanceOf(InterruptedException.class);
        assertThat(ProcessHandle.current().children())
                .noneMatch(child -> child.info().commandLine().orElse("").endsWith("sleep 61"));
    }
}
