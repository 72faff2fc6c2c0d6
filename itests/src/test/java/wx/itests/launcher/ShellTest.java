package wx.itests.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.itests.support.Child;
import wx.itests.support.Desktop;
import wx.itests.support.Distribution;

class ShellTest {
    @TempDir
    Path folder;

    @Test
    void aResultIsAloneOnStandardOutput() throws Exception {
        assertThat(run("wx:matchWild '*.txt' a.txt false")).isEqualTo(new Child.Result(0, "true\n", ""));
    }

    @Test
    void aFailureIsOneLineOnStandardError() throws Exception {
        Map<String, String> causes = Map.of(
                "wx:copyFile missing target", "No such file",
                "wx:matchWild a a maybe", "true or false",
                "wx:pathOnly", "wx:pathOnly PATH",
                "wx:noSuchCommand", "not found",
                "wx:messageBox Hello", "no display");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            Child.Result result = run(cause.getKey());
            assertThat(result.exitCode()).as(cause.getKey()).isEqualTo(1);
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).contains(cause.getValue()).hasLineCount(1);
        }
    }

    @Test
    void aSettingsFileIsWrittenWhereItIsRead() throws Exception {
        Path outer = Files.writeString(folder.resolve("app.ini"), "kept=1\n");
        Path inner =
                Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("app.ini"), "old=2\n");

        assertThat(run("wx:setWorkingDirectory sub; wx:writeResource s new 3 app.ini")
                        .exitCode())
                .isZero();

        assertThat(outer).hasContent("kept=1");
        assertThat(inner).content().contains("old=2", "new=3");
    }

    @Test
    void commandsOfEachFamilyWorkWithoutADisplay() throws Exception {
        Files.writeString(folder.resolve("a.txt"), "A");
        String script = String.join(
                "; ",
                "echo (wx:pathOnly /a/b.txt) (wx:splitPath /a/b.txt)",
                "echo (wx:fileNameFromPath 007) (wx:fileNameFromPath 1.50) (wx:fileNameFromPath true)",
                "echo (wx:stripMenuCodes 'E&xit')",
                "wx:mkdir sub 0700",
                "wx:concatFiles a.txt a.txt sub/b.txt",
                "echo (wx:findFiles 'sub/*')",
                "echo (wx:execute 'cat sub/b.txt') (wx:shell 'stat -c %a sub')",
                "wx:writeResource s k 'v w' c.ini",
                "echo (wx:getResource s k c.ini)",
                "wx:setLanguage de",
                "wx:addCatalog wxstd-3.2",
                "echo (wx:getTranslation Cancel)",
                "wx:warning '100%'",
                "echo (wx:isKindOf wxButton wxWindow) (wx:classes wxTimerEvent)",
                "wx:objects");
        Child.Result result = run(script);
        assertThat(result.out().lines())
                .as(result.err())
                .containsExactly(
                        "/a [/a, b, txt]",
                        "007 1.50 true",
                        "Exit",
                        "sub/b.txt",
                        "AA 700",
                        "v w",
                        "Abbrechen",
                        "true [wxTimerEvent]",
                        "wx.shell: 1 Translations",
                        "native objects in all: 1");
        assertThat(result.err()).isEqualTo("WARN wx.shell: 100%\n");
    }

    @Test
    void aFatalErrorExitsWithThree() throws Exception {
        assertThat(run("wx:fatalError 'No disk'; echo unreached"))
                .isEqualTo(new Child.Result(3, "", "ERROR wx.shell: No disk\n"));
    }

    @Test
    void aDialogPrintsItsAnswer() throws Exception {
        try (Child shell = Distribution.wxosgi("shell", "-c", "wx:messageBox 'Go on?' Shell-question 'YES_NO|CANCEL'")
                .start()) {
            new Desktop(shell).press("Shell-question", "Escape");
            assertThat(shell.waitFor().out()).isEqualTo("CANCEL\n");
        }
    }

    @Test
    void thePromptHasHelpAndEndsWithItsInput() throws Exception {
        try (Child shell = Distribution.wxosgi("shell").withoutDisplay().start()) {
            try (OutputStream keys = shell.process().getOutputStream()) {
                keys.write("help wx:matchWild\nwx:noSuch\nwx:pathOnly /Zoë/prompt\n".getBytes(UTF_8));
            }
            Child.Result result = shell.waitFor();
            assertThat(result.out()).contains("whether text matches a pattern", "/Zoë\n");
            assertThat(result.exitCode()).isZero();
        }
    }

    private Child.Result run(String command) throws IOException, InterruptedException {
        return Distribution.wxosgi("shell", "-c", command)
                .withoutDisplay()
                .in(folder)
                .run();
    }
}
