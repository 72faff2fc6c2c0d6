package wx.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static wx.itests.support.Distribution.wxosgi;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wx.itests.support.Child;
import wx.itests.support.Desktop;

/** A program ends with its last window, however short that one's life was, and no sooner. */
class LastWindowTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ui.run(() -> { var frame = frame(); frame.show(); frame.close(); });",
                "ui.run(() -> frame().destroy());",
                "ui.run(() -> later(() -> { var frame = frame(); frame.show(); frame.destroy(); }));",
                "ui.run(() -> { var dialog = new Dialog(null, \"Brief\"); dialog.show(); dialog.close(); });"
            })
    void itEndsAfterAWindowThatWentInTheTaskThatMadeIt(String code) throws Exception {
        assertThat(wxosgi("run", program(code)).run()).isEqualTo(new Child.Result(0, "", ""));
    }

    @Test
    void itEndsAfterTheLastOfItsMessageBoxes() throws Exception {
        Path program = program("""
                ui.post(() -> {
                    dialogs.messageBox(null, "Failed", "First");
                    dialogs.messageBox(null, "Giving up", "Second");
                    System.out.println("answered");
                });""");
        try (Child run = wxosgi("run", program).start()) {
            var desktop = new Desktop(run);
            desktop.press("First", "Return");
            desktop.press("Second", "Return");
            assertThat(run.waitFor()).isEqualTo(new Child.Result(0, "answered\n", ""));
        }
    }

    @Test
    void itWaitsForAFrameThatIsStillToBeShown() throws Exception {
        Path program = program("""
                ui.run(() -> {
                    frame().destroy();
                    var main = frame();
                    later(() -> { main.show(); System.out.println("shown"); main.close(); });
                });""");
        assertThat(wxosgi("run", program).run()).isEqualTo(new Child.Result(0, "shown\n", ""));
    }

    @Test
    void theWindowsOfAFailedOrAnEarlierVersionDoNotEndAWatch() throws Exception {
        Path file = program("ui.run(() -> frame().show()); throw new IllegalStateException();");
        try (Child run = wxosgi("run", file, "--watch").start()) {
            run.awaitOutput("Waiting for");
            program("ui.run(() -> frame().show());");
            new Desktop(run).await("Main");
            program("ui.run(() -> later(() -> { System.out.println(\"late\"); frame().destroy(); }));");
            Child.Result result = run.waitFor();
            assertThat(result.out()).isEqualTo("late\n");
            assertThat(result.exitCode()).isZero();
        }
    }

    private Path program(String code) throws Exception {
        return Files.writeString(folder.resolve("App.java"), """
                import org.osgi.service.component.annotations.*;
                import wx.core.*;
                import wx.dialogs.*;
                import wx.widgets.*;

                @Component(immediate = true)
                public final class App {
                    private Timer timer;

                    @Activate
                    public App(@Reference Ui ui, @Reference Dialogs dialogs) {
                        %s
                    }

                    private static Frame frame() {
                        return new Frame(null, "Main");
                    }

                    private void later(Runnable task) {
                        timer = new Timer();
                        timer.onTimer(event -> task.run());
                        timer.startOnce(java.time.Duration.ofMillis(500));
                    }
                }
                """.formatted(code));
    }
}
