package wx.itests.functions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import wx.core.Ids;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.system.Locale;
import wx.system.Processes;
import wx.system.WxProcess;
import wx.system.internal.ScopedProcesses;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.Frame;

/** The parts of the system family that need a UI. */
@WxTest
class SystemWithUiTest {
    @Test
    void aProcessIsTalkedToAndReportsItsEnd(Ui ui, UiDriver driver) {
        var exitCode = new AtomicInteger(-1);
        WxProcess process = ui.call(WxProcess::new);
        ui.run(() -> {
            process.onEndProcess(e -> exitCode.set(e.getExitCode()));
            process.redirect();
            assertThat(process.execute(List.of("sh", "-c", "cat; printf %s \"$0\" >&2; exit 7", "Zoë $HOME")))
                    .isPositive();
            assertThat(process.writeInput("hello".getBytes(UTF_8))).isEqualTo(5);
            process.closeInput();
        });
        driver.waitUntil("the child ends", () -> exitCode.get() == 7);
        assertThat(ui.call(process::readOutput)).asString(UTF_8).isEqualTo("hello");
        assertThat(ui.call(process::readErrors)).asString(UTF_8).isEqualTo("Zoë $HOME");
        assertThat(ui.call(() -> process.kill())).isFalse();
    }

    @Test
    void aChildThatOutlivesItsBundleIsStillReaped(UiDriver driver) {
        int pid;
        try (Scope bundle = Scope.open("parent")) {
            pid = bundle.ui().call(() -> {
                var process = new WxProcess();
                process.redirect();
                return process.execute(List.of("cat"));
            });
        }
        driver.waitUntil("the child is gone", () -> !Files.exists(Path.of("/proc/" + pid)));
    }

    @Test
    void childrenOfWxAndOfTheJdkKeepTheirExitCodes(Scope scope, Ui ui) throws IOException {
        List<String> command = List.of("sh", "-c", "exit 7");
        Processes processes = new ScopedProcesses(scope);
        List<CompletableFuture<Integer>> codes = new ArrayList<>();
        List<Long> pids = new ArrayList<>();
        for (int round = 0; round < 50; round++) {
            var code = new CompletableFuture<Integer>();
            long wxChild = ui.call(() -> {
                var process = new WxProcess();
                process.onEndProcess(e -> code.complete(e.getExitCode()));
                return process.execute(command);
            });
            Process jdkChild = new ProcessBuilder(command).start();
            Processes.Started ownChild = processes.executeAsync(command);
            codes.addAll(List.of(code, jdkChild.onExit().thenApply(Process::exitValue), ownChild.exitCode()));
            pids.addAll(List.of(wxChild, jdkChild.pid(), ownChild.pid()));
        }
        assertThat(codes.stream()
                        .map(code -> code.orTimeout(60, TimeUnit.SECONDS).join()))
                .hasSize(150)
                .containsOnly(7);
        assertThat(pids).noneMatch(pid -> Files.exists(Path.of("/proc/" + pid)));
    }

    @Test
    void aLocaleTranslatesWxUntilItsBundleStops(Ui ui) {
        Frame frame = ui.call(() -> new Frame(null, "Stock"));
        Supplier<String> cancel = () -> new Button(frame, Ids.CANCEL, "").getLabelText();
        Scope german = Scope.open("german");
        german.ui().run(() -> assertThat(new Locale("de").addStdCatalog()).isTrue());
        assertThat(ui.call(cancel)).isEqualTo("Abbrechen");
        try (Scope french = Scope.open("french")) {
            french.ui().run(() -> new Locale("fr").addStdCatalog());
            german.close();
            assertThat(ui.call(cancel)).isEqualTo("Annuler");
        }
        assertThat(ui.call(cancel)).isEqualTo("Cancel");
    }
}
