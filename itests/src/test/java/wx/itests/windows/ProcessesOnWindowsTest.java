package wx.itests.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.system.Processes;
import wx.system.Signal;
import wx.system.WxProcess;
import wx.system.internal.ScopedProcesses;
import wx.testing.UiDriver;
import wx.testing.WxTest;

@WxTest
@EnabledOnOs(OS.WINDOWS)
class ProcessesOnWindowsTest {
    /** Prints its arguments as errors, and its input as output. */
    static final class Echo {
        public static void main(String[] arguments) throws IOException {
            System.err.write(String.join("|", arguments).getBytes(UTF_8));
            System.err.flush();
            System.in.transferTo(System.out);
            System.out.flush();
            System.exit(7);
        }
    }

    private static List<String> echo(String... arguments) throws URISyntaxException {
        Path classes = Path.of(
                Echo.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String java =
                Path.of(System.getProperty("java.home"), "bin", "java.exe").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", classes.toString(), Echo.class.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    @Test
    void eachArgumentArrivesAsItWasGiven(Scope scope) throws Exception {
        String[] arguments = {"two words", "", "say \"hi\"", "C:\\my folder\\", "a\\\"b", "&|<>^%PATH%", "Zoë"};

        Processes.Result result = new ScopedProcesses(scope).execute(echo(arguments));

        assertThat(result).isEqualTo(new Processes.Result(7, "", String.join("|", arguments)));
    }

    @Test
    void theShellGetsItsCommandWhole(Scope scope) throws Exception {
        Processes.Result result = new ScopedProcesses(scope).shell("echo \"a  b\"& exit 3");

        assertThat(result).isEqualTo(new Processes.Result(3, "\"a  b\"\r\n", ""));
    }

    @Test
    void anArgumentOfABatchFileIsNeverACommand(Scope scope, @TempDir Path folder) throws Exception {
        String batch = Files.writeString(folder.resolve("my script.cmd"), "@echo %1\r\n")
                .toString();
        var processes = new ScopedProcesses(scope);

        assertThat(processes.execute(List.of(batch, "a&echo b")).output()).isEqualTo("\"a&echo b\"\r\n");
        assertThatThrownBy(() -> processes.execute(List.of(batch, "\"&echo b")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("batch file");
    }

    @Test
    void aMissingProgramIsNamed(Scope scope) {
        assertThatThrownBy(() -> new ScopedProcesses(scope).execute(List.of("no-such-program")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("no-such-program");
    }

    @Test
    void theExitCodeOfAChildInTheBackgroundComesLater(Scope scope) throws Exception {
        Processes.Started started = new ScopedProcesses(scope).executeAsync(echo());

        assertThat(started.exitCode()).succeedsWithin(Duration.ofSeconds(60)).isEqualTo(7);
    }

    @Test
    void aProcessIsTalkedToOrKilled(Ui ui, UiDriver driver) throws Exception {
        List<String> command = echo();
        for (boolean isKilled : List.of(false, true)) {
            var exitCode = new AtomicInteger();
            WxProcess process = ui.call(WxProcess::new);
            ui.run(() -> {
                process.onEndProcess(event -> exitCode.set(event.getExitCode()));
                process.redirect();
                process.execute(command);
                if (isKilled) {
                    assertThat(process.kill(Signal.KILL)).isTrue();
                } else {
                    assertThat(process.writeInput("hello".getBytes(UTF_8))).isEqualTo(5);
                    process.closeInput();
                }
            });

            driver.waitUntil("the child ends", () -> exitCode.get() != 0);

            assertThat(exitCode).hasValue(isKilled ? -9 : 7);
            assertThat(ui.call(process::readOutput)).asString(UTF_8).isEqualTo(isKilled ? "" : "hello");
        }
    }
}
