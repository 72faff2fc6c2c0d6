package wx.resources.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wx.core.ext.Scope;
import wx.resources.ResourceException;
import wx.resources.ResourceTable;
import wx.testing.WxTest;
import wx.widgets.Button;

@WxTest
class WxrEncodingTest {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");

    @TempDir
    Path folder;

    private Scope scope;
    private ResourceTable table;

    @BeforeEach
    void makeTable(Scope testScope) {
        scope = testScope;
        table = new ResourcesComponent(scope).newTable();
    }

    /** The second byte of the first two is a backslash. */
    @ParameterizedTest
    @CsvSource({"Shift_JIS, 表", "Big5, 功", "GBK, 一", "EUC-KR, 확인", "windows-1251, Отмена"})
    void theCallerNamesTheEncoding(String encoding, String label) throws IOException {
        Charset charset = Charset.forName(encoding);
        Path file = withButton(label, charset);
        Path converted = folder.resolve("a.xrc");

        table.setEncoding(charset);
        assertThat(LoggedWarnings.during(() -> table.load(file))).isEmpty();
        new ResourcesComponent(scope).convert(file, converted, charset);

        assertThat(label()).isEqualTo(label);
        assertThat(Files.readString(converted)).contains(">" + label + "<");
    }

    @Test
    void aMistakeThatComesOfAGuessPointsToTheEncoding() throws IOException {
        Path file = withButton("表", Charset.forName("Shift_JIS"));
        assertThatThrownBy(() -> table.load(file))
                .isInstanceOf(ResourceException.class)
                .hasMessageContainingAll("a.wxr", "does not look Western European", "--encoding");
    }

    @ParameterizedTest
    @CsvSource({"Да", "\\304\\xE0"})
    void aDoubtfulGuessGetsOneWarning(String written) throws IOException {
        Path file = withButton(written, CYRILLIC);

        assertThat(LoggedWarnings.during(() -> {
                    table.load(file);
                    table.parseFile(file);
                }))
                .singleElement()
                .asString()
                .contains(file.toString(), "--encoding", "wx.encoding");

        table.setEncoding(CYRILLIC);
        table.load(file);
        assertThat(label()).isEqualTo("Да");
    }

    @Test
    void aHeadersCommentsMayBeInAnyEncoding() throws IOException {
        Files.writeString(folder.resolve("ids.h"), "// café\n#define ID_A 7\n", StandardCharsets.ISO_8859_1);
        table.setEncoding(Charset.forName("Shift_JIS"));

        assertThat(table.load(Files.writeString(folder.resolve("a.wxr"), "#include \"ids.h\"\n")))
                .isEmpty();

        assertThat(table.getIdentifier("ID_A")).hasValue(7);
    }

    private Path withButton(String label, Charset charset) throws IOException {
        String text = "static char *d = \"dialog(name = 'd', control = [5100, wxButton, '" + label
                + "', '0', 'b', 5, 5, 80, 25]).\";\n";
        return Files.writeString(folder.resolve("a.wxr"), text, charset);
    }

    private String label() {
        return scope.ui()
                .call(() -> table.find(table.loadDialog(null, "d").value(), "b", Button.class)
                        .getLabel());
    }
}
