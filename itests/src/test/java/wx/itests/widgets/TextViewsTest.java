package wx.itests.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.gdi.Colour;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.ComboBox;
import wx.widgets.SearchCtrl;
import wx.widgets.TextAttr;
import wx.widgets.TextCtrl;
import wx.widgets.html.HtmlWindow;
import wx.widgets.stc.Lexers;
import wx.widgets.stc.Stc;
import wx.widgets.stc.StyledTextCtrl;

@WxTest
class TextViewsTest {
    private static final String TEXT = "é😀 one\nint two;";

    @Test
    void theEditorsPositionsAreThoseOfItsString(Ui ui) {
        ui.run(() -> {
            var editor = new StyledTextCtrl(Stage.panel());
            editor.setText(TEXT);
            List<String> insertions = new ArrayList<>();
            editor.onModified(e -> {
                if ((e.getModificationType() & Stc.MOD_INSERTTEXT) != 0) {
                    insertions.add(e.getPosition() + e.getText());
                }
            });

            assertThat(editor.getLength()).isEqualTo(TEXT.length());
            assertThat(editor.findText(0, TEXT.length(), "two")).isEqualTo(TEXT.indexOf("two"));
            assertThat(editor.positionFromLine(1)).isEqualTo(TEXT.indexOf("int"));
            assertThat(editor.getTextRange(1, 3)).isEqualTo("😀");
            assertThatThrownBy(() -> editor.gotoPos(2)).hasMessageContaining("surrogate");
            editor.insertText(3, "ß");
            editor.deleteRange(0, 3);
            assertThat(editor.getLineText(0)).isEqualTo("ß one");
            assertThat(insertions).containsExactly("3ß");
            editor.undo();
            editor.undo();
            assertThat(editor.getText()).isEqualTo(TEXT);
        });
    }

    @Test
    void aLexerStylesKeywordsAndAMarkerFollowsItsLine(Ui ui) {
        ui.run(() -> {
            var editor = new StyledTextCtrl(Stage.panel());
            editor.setLexer(Lexers.LEX_CPP);
            editor.setKeyWords(0, "int");
            editor.setText(TEXT);
            int marker = editor.markerAdd(1, 0);

            editor.colourise(0, TEXT.length());

            assertThat(editor.getStyleAt(TEXT.indexOf("int"))).isEqualTo(Lexers.C_WORD);
            assertThat(editor.getStyleAt(TEXT.indexOf("two"))).isEqualTo(Lexers.C_IDENTIFIER);
            editor.insertText(0, "\n\n");
            assertThat(editor.markerLineFromHandle(marker)).isEqualTo(3);
        });
    }

    @Test
    void theEditorCompletesAWord(Ui ui, UiDriver driver) {
        StyledTextCtrl editor = Stage.show(ui, StyledTextCtrl::new);
        driver.type(editor, "wh");
        driver.waitUntil("it is typed", () -> editor.getText().equals("wh"));

        ui.run(() -> {
            editor.autoCompShow(2, List.of("for", "what now?", "while"));
            editor.autoCompComplete();

            assertThat(editor.getText()).isEqualTo("what now?");
        });
    }

    @Test
    void linesAndColumnsOfATextControlCountAsJavaDoes(Ui ui, @TempDir Path folder) {
        ui.run(() -> {
            var text = new TextCtrl(Stage.panel(), TEXT, TextCtrl.TE_MULTILINE);
            var red = new TextAttr(Colour.RED);

            text.setStyle(4, 7, red);
            text.saveFile(folder.resolve("text"));

            assertThat(text.getLineLength(0)).isEqualTo(TEXT.indexOf('\n'));
            assertThat(text.positionToXY(4)).isEqualTo(new TextCtrl.Place(4, 0));
            assertThat(text.xyToPosition(4, 1)).isEqualTo(TEXT.indexOf("two"));
            assertThat(text.getRange(4, 7)).isEqualTo("one");
            assertThat(text.getStyle(5).getTextColour()).isEqualTo(Colour.RED);
            assertThat(folder.resolve("text")).usingCharset(UTF_8).hasContent(TEXT);
        });
    }

    @Test
    void aSearchFieldAndAComboBoxReportWhatIsEntered(Ui ui, UiDriver driver) {
        List<String> searches = new CopyOnWriteArrayList<>();
        SearchCtrl search = Stage.show(ui, SearchCtrl::new);
        ui.run(() -> search.onSearch(e -> searches.add(e.getString())));

        driver.type(search, "cats\n");

        driver.waitUntil("it searches", () -> searches.contains("cats"));
        ui.run(() -> {
            var box = new ComboBox(Stage.panel(), "", List.of("first", "😀 second"));
            box.setSelection(1);
            box.setTextSelection(3, 6);
            assertThat(box.getValue()).isEqualTo("😀 second");
            assertThat(box.getTextSelection()).isEqualTo(new ComboBox.TextSelection(3, 6));
        });
    }

    @Test
    void htmlIsShownAndItsLinksAreReported(Ui ui, UiDriver driver) {
        List<String> links = new CopyOnWriteArrayList<>();
        HtmlWindow html = Stage.show(ui, HtmlWindow::new);
        ui.run(() -> {
            html.setPage("<title>Start</title><a href='next.html'>A link &amp; more</a>");
            html.onLinkClicked(e -> links.add(e.getHref()));
        });

        driver.click(html, new Point(20, 18));

        driver.waitUntil("the link is reported", () -> links.contains("next.html"));
        assertThat(ui.call(html::toText)).isEqualTo("A link & more");
        assertThat(ui.call(html::getOpenedPageTitle)).isEqualTo("Start");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void htmlThatWouldTakeWxTooLongOrTooMuchMemoryIsRefused(Ui ui) {
        Map<String, String> reasons = Map.of(
                "<table>" + "<blockquote>".repeat(9) + "<td>a</table>",
                "quotations",
                "<ul>" + "<blockquote>".repeat(19) + "<li>a</ul>",
                "quotations",
                "<pre>a".repeat(40),
                "too long",
                "<ul><li>a".repeat(40),
                "too long",
                "<html>" + "</p>".repeat(300_000) + "</html>",
                "too long",
                "<html>" + "<b>".repeat(300_000) + "</html>",
                "open at once",
                "<table><tr>" + "<td colspan=1000 rowspan=1000></td>".repeat(200) + "</table>",
                "cells",
                "<img src=missing width=30000 height=30000>",
                "scaled",
                "<table width=2000000><tr><td><img src=missing width=100%></table>",
                "scaled");
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());

            reasons.forEach((page, reason) ->
                    assertThatThrownBy(() -> html.setPage(page)).hasMessageContaining(reason));
            for (String sloppy :
                    List.of("<ul><li>a".repeat(12), "<pre>a<pre>b<pre>c", "<table>" + "<tr><td>a<td>b".repeat(2000))) {
                html.setPage(sloppy);
                assertThat(html.toText().strip()).startsWith("a");
            }
            html.setPage("&#x7FFFFFFF;&#1114112;&#x1F600;");
            assertThat(html.toText()).isEqualTo("\uFFFD\uFFFD😀");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void htmlThatWouldExhaustWxIsRefused(Ui ui, @TempDir Path folder) throws IOException {
        String deep = "<b>".repeat(100_000) + "</b>".repeat(100_000);
        Path file =
                Files.writeString(folder.resolve("deep.html"), "<b>".repeat(900_000) + deep + "</b>".repeat(900_000));
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());

            assertThatThrownBy(() -> html.setPage(deep)).hasMessageContaining("nested");
            assertThatThrownBy(() -> html.setPage("<table><tr><td colspan=2000000000>x</table>"))
                    .hasMessageContaining("spans");
            for (String hidden : List.of("<!-- </b> -->", "<i x=</b>", "<script></b></script>")) {
                String page = ("<b>" + hidden).repeat(1000) + "</b>".repeat(1000);
                assertThatThrownBy(() -> html.setPage(page)).as(hidden).hasMessageContaining("nested");
            }
            assertThatThrownBy(() -> html.setPage("<table><tr><td colspan='&#50;000000000'>x</table>"))
                    .hasMessageContaining("spans");
            html.setPage("colspan 2024 <table><tr><td colspan=2>x</table>");
            assertThat(html.toText()).startsWith("colspan 2024");
            html.loadFile(file);
            assertThat(html.toText()).contains("cannot be shown");
        });
    }

    @Test
    void htmlThatNestsThroughStrayTagsOrInEmptyTablesIsRefused(Ui ui) {
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());

            for (String page : List.of(
                    "<ul><li><ol><map><del></map><li>two</li></ol></ul>".repeat(30),
                    "<ul><li>one<li><ol><li>two</lC></ol></ul><dl><dt>term<dd>meaning\n".repeat(30),
                    "<table><tr><td>".repeat(12),
                    "<table><tr><td>".repeat(12) + "<img>")) {
                assertThatThrownBy(() -> html.setPage(page)).hasMessageContaining("too long");
            }
            html.setPage("<table><tr><td>".repeat(12) + "text" + "<map name=m><area></map><p>more".repeat(50));
            html.selectAll();
            assertThat(html.selectionToText()).contains("text");
        });
    }
}
