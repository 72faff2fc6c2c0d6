package wx.itests.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.gdi.Colour;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.ComboBox;
import wx.widgets.SearchCtrl;
import wx.widgets.TextAttr;
import wx.widgets.TextCtrl;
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
}
