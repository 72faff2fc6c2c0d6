package wx.itests.hazards;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Function;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wx.core.ext.Scope;
import wx.files.FileFunctions;
import wx.files.FileKind;
import wx.files.internal.ScopedFiles;
import wx.gdi.BitmapType;
import wx.gdi.Font;
import wx.gdi.Image;
import wx.gdi.PrintData;
import wx.gdi.SVGFileDC;
import wx.itests.support.Child;
import wx.system.Locale;
import wx.system.internal.ScopedProcesses;
import wx.widgets.Frame;

class LocaleTest {
    private static final int LC_ALL = 6;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"de_DE.UTF-8", "C"})
    void theCLocaleStaysAndDecimalsAndNamesSurvive(String locale) throws Exception {
        Path locales = Files.createDirectory(folder.resolve("locales"));
        if (!locale.equals("C")) {
            var compile = List.of("localedef", "-i", "de_DE", "-f", "UTF-8", locales + "/" + locale);
            assertThat(new Child(compile).run().exitCode()).isZero();
        }
        Child.Result result = Child.jvm(LocaleTest.class, folder.toString(), locale)
                .env("LOCPATH", locales.toString())
                .env("LC_ALL", locale)
                .env("PATH", folder + ":" + System.getenv("PATH"))
                .run();
        assertThat(result.exitCode()).as(result.out() + result.err()).isZero();
    }

    public static void main(String[] arguments) throws Exception {
        assertThat(cLocale()).isEqualTo(arguments[1]);
        Scope scope = Scope.open("child");
        scope.ui().run(() -> {
            new Locale("fr").addStdCatalog();
            var frame = new Frame(null, "Title");
            frame.show();
            var font = new Font("DejaVu Sans 10.5");
            assertThat(font.getFractionalPointSize()).isEqualTo(10.5);
        });
        assertThat(cLocale()).isEqualTo(arguments[1]);

        FileFunctions files = new ScopedFiles(scope);
        Path original = files.getTempFileName(arguments[0] + "/Grüße");
        Path copy = files.getTempFileName(arguments[0] + "/日本");
        Files.writeString(original, "text");
        files.copyFile(original, copy);
        scope.ui().run(() -> {
            new Image(3, 2).saveFile(original, BitmapType.PNG);
            var data = new PrintData();
            data.setFilename(original);
            assertThat(data.getFilename()).isEqualTo(original);
        });
        assertThat(Files.readString(original, StandardCharsets.ISO_8859_1)).contains("PNG");
        files.removeFile(original);
        try (Stream<Path> found = files.findFiles(arguments[0] + "/日?*", FileKind.FILE)) {
            assertThat(found.toList()).containsExactly(copy);
        }
        assertThat(new ScopedProcesses(scope)
                        .shell("cd '" + arguments[0] + "'; cat 日本*; echo Grü*")
                        .output())
                .isEqualTo("textGrü*\n");

        Path latin1 = Path.of(URI.create(Path.of(arguments[0]).toUri() + "caf%E9.svg"));
        scope.ui().run(() -> new SVGFileDC(latin1, 10, 10).close());
        assertThat(Files.readString(latin1)).containsPattern("width=\"0\\.\\d+cm");

        Path script = Files.writeString(Path.of(arguments[0], "plain-script"), "echo $1");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        assertThat(new ScopedProcesses(scope).execute("plain-script found").output())
                .isEqualTo("found\n");
    }

    private static String cLocale() {
        return Function.getFunction("c", "setlocale").invokeString(new Object[] {LC_ALL, null}, false);
    }
}
