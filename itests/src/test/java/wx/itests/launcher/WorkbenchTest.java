package wx.itests.launcher;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static wx.itests.support.Distribution.wxosgi;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.itests.plugins.view.Notes;
import wx.itests.support.Child;
import wx.itests.support.Desktop;
import wx.itests.support.Plugins;

class WorkbenchTest {
    private static final String TITLE = "wxOSGi Workbench";

    @TempDir
    Path plugins;

    @Test
    void pluginsComeChangeAndGoWithTheirFiles() throws Exception {
        Path file = plugins.resolve("notes.jar");
        byte[] second = Files.readAllBytes(notes("2.0.0"));
        try (Child workbench = wxosgi("--plugins", plugins).start()) {
            var desktop = new Desktop(workbench);
            desktop.await(TITLE);
            Files.copy(notes("1.0.0"), file);
            workbench.awaitOutput("view made 1.0.0");

            Files.write(file, Arrays.copyOf(second, second.length / 2));
            workbench.awaitOutput("notes.jar is not a whole jar file");
            Files.copy(
                    Plugins.build(Notes.class, Map.of("Bundle-SymbolicName", "needy", "Import-Package", "no.such, *")),
                    plugins.resolve("needy.jar"),
                    REPLACE_EXISTING);
            workbench.awaitOutput("needs the package no.such, which no bundle offers");
            desktop.press(TITLE, "ctrl+n");
            workbench.awaitOutput("command ran 1.0.0");

            Files.write(file, second);
            workbench.awaitOutput("view made 2.0.0");
            desktop.press(TITLE, "ctrl+n");
            workbench.awaitOutput("command ran 2.0.0");

            Files.delete(file);
            workbench.awaitOutput("Removed notes.jar");
            desktop.press(TITLE, "ctrl+q");
            Child.Result result = workbench.waitFor();
            assertThat(result.err()).doesNotContain("ERROR", "Exception");
            assertThat(result.exitCode()).isZero();
        }
    }

    @Test
    void twoRunAtOnce() throws Exception {
        try (Child first = wxosgi().start();
                Child second = wxosgi().start()) {
            new Desktop(first).await(TITLE);
            new Desktop(second).press(TITLE, "ctrl+q");
            assertThat(second.waitFor().exitCode()).isZero();
            new Desktop(first).press(TITLE, "ctrl+q");
            assertThat(first.waitFor().exitCode()).isZero();
        }
    }

    @Test
    void startingLeavesTheFocusWithAnotherProgram(@TempDir Path folder) throws Exception {
        try (Child other = wxosgi("run", "../examples/Greeter.java").start()) {
            var desktop = new Desktop(other);
            desktop.focus("Hello");

            Child.Result result = wxosgi("--plugins", plugins, "--screenshot", folder.resolve("started.png"))
                    .run();

            assertThat(result.exitCode()).as(result.err()).isZero();
            assertThat(desktop.hasFocus("Hello")).isTrue();
        }
    }

    private static Path notes(String version) {
        return Plugins.build(Notes.class, Map.of("Bundle-Version", version));
    }
}
