package wx.resources.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.resources.Loaded;
import wx.resources.ResourceException;
import wx.resources.ResourceTable;
import wx.testing.WxTest;
import wx.widgets.Dialog;
import wx.widgets.html.HtmlWindow;

/** Files that are malformed, past a limit or after something that is not theirs. */
@WxTest
class RefusalTest {
    private ResourceTable table;

    @TempDir
    Path folder;

    @BeforeEach
    void makeTable(Scope scope) {
        table = Xrc.table(scope);
    }

    @Test
    void aReferenceToItsOwnParentIsACycle() {
        assertRefused("<object class=\"wxPanel\" name=\"p\">\n<object_ref ref=\"p\"/></object>", "test.xrc:3", "cycle");
    }

    @Test
    void nestingIsLimited() {
        String open = "<object class=\"wxPanel\">\n";
        assertRefused(open.repeat(100_000) + "</object>".repeat(100_000), "test.xrc:258", "limit of 256");
        assertThatThrownBy(() -> table.parseData("menu(name = m, menu = " + "[".repeat(100_000)))
                .hasMessageContaining("limit of 256");
    }

    @Test
    void referencesCannotMultiplyPastTheLimit() {
        String doubling = IntStream.range(1, 40)
                .mapToObj(i -> "<object class=\"wxPanel\" name=\"p" + i + "\">"
                        + ("<object_ref ref=\"p" + (i - 1) + "\"/>").repeat(2) + "</object>")
                .collect(Collectors.joining());
        assertRefused("<object class=\"wxPanel\" name=\"p0\"/>" + doubling, "test.xrc:2", "100,000 objects");
    }

    @Test
    void sizeIsLimited() throws Exception {
        Path file = folder.resolve("huge.xrc");
        try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((32 << 20) + 1);
        }
        assertThatThrownBy(() -> table.load(file)).hasMessageContaining("limit of 32 MB");
    }

    @Test
    void includesCannotCycleOrGoTooDeep() throws Exception {
        Path self = Files.writeString(folder.resolve("self.wxr"), "#include \"self.wxr\"\n");
        assertThatThrownBy(() -> table.load(self)).hasMessageContainingAll("self.wxr:1", "cycle");
        for (int i = 0; i < 20; i++) {
            Files.writeString(folder.resolve(i + ".h"), "#include \"" + (i + 1) + ".h\"\n");
        }
        assertThatThrownBy(() -> table.load(folder.resolve("0.h"))).hasMessageContaining("limit of 16");
    }

    @Test
    void aSyntaxErrorTellsThePlaceAndWhatWasExpected() {
        assertThatThrownBy(() -> table.parseString("\nchar *d = \"dialog(name = 'd',\\\n  width 3).\";"))
                .isInstanceOfSatisfying(ResourceException.class, e -> {
                    assertThat(e.line()).isEqualTo(3);
                    assertThat(e.column()).isEqualTo(9);
                    assertThat(e.reason()).contains("expected");
                });
        assertRefused("<object>\n</objekt>", "test.xrc:3:3", "</object>");
    }

    @Test
    void aWordPressExportIsNamed() {
        String export = "<?xml version=\"1.0\"?><rss xmlns:wp=\"http://wordpress.org/export/1.2/\"/>";
        assertThatThrownBy(() -> Xrc.load(table, export)).hasMessageContaining("WordPress export");
    }

    @Test
    void noEntityIsReadAndNoUrlFetched(Ui ui) throws Exception {
        Path secret = Files.writeString(folder.resolve("secret"), "SECRET");
        try (var server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String url = "http://127.0.0.1:" + server.socket().getLocalPort() + "/x";
            Xrc.load(
                    table,
                    "<!DOCTYPE resource SYSTEM \"%s\" [<!ENTITY e SYSTEM \"%s\">]>".formatted(url, secret.toUri())
                            + Xrc.document("""
                                    <object class="wxDialog" name="d"><title>[&e;]</title>
                                      <object class="wxStaticBitmap"><bitmap>%1$s.png</bitmap></object>
                                      <object class="wxHtmlWindow"><url>%1$s</url></object>
                                      <object class="wxHtmlWindow"><htmlcode>&lt;img src="%1$s"></htmlcode></object>
                                    </object>""".formatted(url)));
            Loaded<Dialog> loaded = table.loadDialog(null, "d");
            assertThat(ui.call(loaded.value()::getTitle)).isEqualTo("[]");
            assertThat(loaded.problems()).anyMatch(problem -> problem.message().contains("x.png"));
            assertThat(server.accept()).isNull();
        }
    }

    @Test
    void htmlHasItsLimitsInAResourceToo(Ui ui) {
        Xrc.load(table, Xrc.document("""
                <object class="wxDialog" name="d">
                  <object class="wxHtmlWindow" name="html"><htmlcode>%1$s</htmlcode></object>
                  <object class="wxSimpleHtmlListBox"><content><item>%1$s</item></content></object>
                </object>""".formatted("&lt;table>&lt;tr>&lt;td colspan=2000000000>x&lt;/table>")));

        Loaded<Dialog> loaded = table.loadDialog(null, "d");

        assertThat(ui.call(() ->
                        table.find(loaded.value(), "html", HtmlWindow.class).toText()))
                .contains("cannot be shown");
        assertThat(loaded.problems())
                .anyMatch(problem -> problem.line() == 4 && problem.message().contains("spans"));
    }

    private void assertRefused(String content, String... inMessage) {
        assertThatThrownBy(() -> Xrc.load(table, Xrc.document(content)))
                .isInstanceOf(ResourceException.class)
                .hasMessageContainingAll(inMessage);
        assertThat(table.resources()).isEmpty();
    }
}
