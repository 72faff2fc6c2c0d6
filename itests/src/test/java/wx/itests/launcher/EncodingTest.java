package wx.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static wx.itests.support.Distribution.wxosgi;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.itests.support.Child;

/** The commands take the encoding of a file from their user. */
class EncodingTest {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");

    @TempDir
    Path folder;

    @Test
    void theShellWarnsOnceUntilTheEncodingIsNamed() throws Exception {
        Path settings = Files.writeString(folder.resolve("a.ini"), "[Window]\ntitle=Привет мир\n", CYRILLIC);
        Files.writeString(folder.resolve("tips.txt"), "Совет\n", CYRILLIC);
        String script = String.join(
                "; ",
                "wx:getResource Window title a.ini",
                "wx:getResource Window title a.ini",
                "wx:getTip tips.txt 0",
                "wx:writeResource --encoding cp1251 Window tip (wx:getTip --encoding cp1251 tips.txt 0) a.ini",
                "wx:getResource Window title a.ini --encoding windows-1251");

        Child.Result result = wxosgi("shell", "-c", script).in(folder).run();

        assertThat(result.out()).isEqualTo("Привет мир\n");
        assertThat(result.err().lines().filter(line -> line.contains("--encoding")))
                .satisfiesExactly(
                        first -> assertThat(first).contains("a.ini"),
                        second -> assertThat(second).contains("tips.txt"));
        assertThat(Files.readString(settings, CYRILLIC)).isEqualTo("[Window]\ntitle=Привет мир\ntip=Совет\n");
    }

    @Test
    void theLaunchersOptionNamesItForAllFiles() throws Exception {
        String text = "char *d = \"dialog(name = 'd', control = [5100, wxButton, '表', '0', 'b', 5, 5, 80, 25]).\";";
        Path input = Files.writeString(folder.resolve("a.wxr"), text, Charset.forName("Shift_JIS"));
        Path output = folder.resolve("a.xrc");

        assertThat(wxosgi("resource", "convert", input, "-o", output, "--encoding", "Shift-JIS")
                        .run())
                .isEqualTo(new Child.Result(0, "", ""));
        assertThat(Files.readString(output)).contains("<label>表</label>");

        Child.Result unknown =
                wxosgi("resource", "list", input, "--encoding", "Klingon").run();
        assertThat(unknown.exitCode()).isEqualTo(2);
        assertThat(unknown.err()).contains("'Klingon' is no known encoding");
    }
}
