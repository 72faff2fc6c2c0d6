package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import wx.core.ReentrantChangeException;
import wx.core.Ui;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.itests.support.RawInput;
import wx.itests.support.Waiting;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.KeyEvent;
import wx.widgets.stc.Lexers;
import wx.widgets.stc.Stc;
import wx.widgets.stc.StyledTextCtrl;

@WxTest
class StyledTextCtrlTest {
    private static final String TEXT = "é😀 one\nint two;";
    private static final String CODE = "void f() {\n    g();\n}\n";

    /** Scintilla ignores the deletion there, but forgets its lines. The crash comes with the next new text. */
    @Test
    @ExtendWith(InChildJvm.class)
    void loadingWhilePaintingSurvivesAnAttemptToClearInMidEdit(Ui ui, UiDriver driver, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(folder.resolve("short.c"), "int i;");
        StyledTextCtrl editor = Stage.show(ui, StyledTextCtrl::new);
        List<Throwable> outcomes = new ArrayList<>();
        ui.run(() -> {
            editor.setText(CODE.repeat(2000));
            editor.onChange(event -> {
                if (outcomes.isEmpty()) {
                    outcomes.add(null);
                    outcomes.set(0, catchThrowable(editor::clearAll));
                }
            });
            editor.appendText(";");
            editor.setFoldExpanded(0, false);
            editor.onPainted(event -> {
                if (editor.getLineCount() > 1) {
                    editor.loadFile(file);
                }
            });
            editor.refresh();
        });

        driver.waitUntil("the file is loaded", () -> editor.getText().equals("int i;"));
        assertThat(outcomes).singleElement().isInstanceOf(ReentrantChangeException.class);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aLexerThatIsRunningCannotBeReplaced(Ui ui) {
        ui.run(() -> {
            var editor = new StyledTextCtrl(Stage.panel());
            editor.setText(CODE);
            editor.setLexer(Lexers.LEX_CPP);
            editor.setProperty("fold", "1");
            List<Throwable> outcomes = new ArrayList<>();
            editor.onModified(event -> {
                editor.setLexer(Lexers.LEX_CPP);
                outcomes.add(catchThrowable(() -> editor.setLexer(Lexers.LEX_PYTHON)));
            });

            editor.colourise(0, -1);

            assertThat(outcomes).isNotEmpty().allMatch(ReentrantChangeException.class::isInstance);
            assertThat(editor.getFoldParent(1)).isZero();
        });
    }

    @Test
    void handlersIndentMarkAndCorrectWhatIsTyped(Ui ui, UiDriver driver) {
        StyledTextCtrl editor = Stage.show(ui, StyledTextCtrl::new);
        ui.run(() -> {
            editor.onCharAdded(event -> {
                if (event.getKey() == '(') {
                    editor.insertText(-1, ")");
                }
            });
            editor.onChange(event -> editor.setMarginWidth(0, 10 * editor.getLength()));
        });

        driver.type(editor, "f(x");

        driver.waitUntil("the bracket is closed", () -> editor.getText().equals("f(x)"));
        assertThat(ui.call(() -> editor.getMarginWidth(0))).isEqualTo(40);
    }

    @Test
    void aWorkersTextGoesInWhileTheContextMenuIsOpen(Ui ui, UiDriver driver) {
        StyledTextCtrl editor = Stage.show(ui, StyledTextCtrl::new);
        var isAsked = new AtomicBoolean();
        var hasClosed = new AtomicBoolean();
        ui.run(() -> editor.onContextMenu(event -> {
            isAsked.set(true);
            event.skip();
        }));
        driver.rightClick(editor, new Point(80, 40));
        Waiting.until("the menu is open", isAsked::get);

        try {
            ui.run(() -> {
                editor.whenSettled(() -> hasClosed.set(true));
                editor.appendText("news");
            });
            driver.waitForIdle();
            assertThat(hasClosed).isFalse();
        } finally {
            driver.pressKey(KeyEvent.KEY_ESCAPE, 0);
        }

        Waiting.until("the menu has closed", hasClosed::get);
        assertThat(ui.call(editor::getText)).isEqualTo("news");
    }

    @Test
    void aClickEndsInsideTheTextThatItsHandlerHasShortened(Ui ui, UiDriver driver) {
        StyledTextCtrl editor = Stage.show(ui, StyledTextCtrl::new);
        Point place = ui.call(() -> {
            editor.setText("follow this link");
            editor.setMultipleSelection(true);
            editor.indicatorFillRange(0, 16);
            editor.onIndicatorClick(event -> editor.setText("new"));
            return editor.pointFromPosition(12).plus(new Point(2, 6));
        });
        var input = new RawInput();

        input.holding(List.of(RawInput.CONTROL), () -> {
            driver.click(editor, place);
            RawInput.awaitHandling(ui);
        });

        driver.waitUntil("the handler has run", () -> editor.getText().equals("new"));
        assertThat(ui.call(editor::getSelectedText)).isEmpty();
    }

    @Test
    void editsCannotBeUndoneInATextThatHasShrunkUnrecorded(Ui ui) {
        ui.run(() -> {
            var editor = new StyledTextCtrl(Stage.panel());
            editor.setText(CODE);
            editor.setUndoCollection(false);
            editor.setText("x");
            editor.setUndoCollection(true);

            assertThat(editor.getModify()).isTrue();
            editor.undo();
            assertThat(editor.getText()).isEqualTo("x");
        });
    }

    @Test
    void minusOneAndPlacesBeyondTheTextMeanWhatTheyDoInWx(Ui ui) {
        ui.run(() -> {
            var editor = new StyledTextCtrl(Stage.panel());
            editor.setText("é one\ntwo");
            editor.setSelection(2, -1);
            assertThat(editor.getSelectedText()).isEqualTo("one\ntwo");
            editor.setSelection(-1, -1);
            assertThat(editor.getSelectedText()).isEqualTo(editor.getText());
            assertThat(editor.getTextRange(5, 2)).isEqualTo("one");

            editor.markerAdd(1, 3);
            assertThat(editor.markerNext(2, -1)).isEqualTo(-1);
            assertThat(editor.markerPrevious(7, -1)).isEqualTo(1);
            editor.markerDeleteAll(-1);
            assertThat(editor.markerGet(1)).isZero();

            editor.gotoLine(99);
            assertThat(editor.getCurrentLine()).isEqualTo(1);
            editor.gotoPos(99);
            assertThat(editor.getCurrentPos()).isEqualTo(9);
            assertThat(editor.positionFromLine(2)).isEqualTo(9);
            assertThat(editor.getLine(2)).isEmpty();
            editor.braceHighlight(-1, -1);
            editor.remove(1, -1);
            assertThat(editor.getText()).isEqualTo("é");
        });
    }

    @Test
    void theLinesOfARectangleMoveWhole(Ui ui, UiDriver driver) {
        StyledTextCtrl editor = Stage.show(ui, StyledTextCtrl::new);
        List<Runnable> ways = List.of(
                () -> ui.run(editor::moveSelectedLinesDown),
                () -> ui.run(() -> editor.cmdKeyExecute(Stc.CMD_MOVESELECTEDLINESDOWN)),
                () -> new Hands(ui, driver).press("Down", RawInput.CONTROL));
        ui.run(() -> editor.cmdKeyAssign(Stc.KEY_DOWN, Stc.KEYMOD_CTRL, Stc.CMD_MOVESELECTEDLINESDOWN));
        driver.click(editor);
        for (Runnable way : ways) {
            ui.run(() -> {
                editor.setText("first\nsecond\nthird\nfourth\n");
                editor.setRectangularSelectionAnchor(1);
                editor.setRectangularSelectionCaret(8);
            });

            way.run();

            assertThat(ui.call(editor::getText)).isEqualTo("third\nfirst\nsecond\nfourth\n");
        }
    }

    @Test
    void ofSeveralSelectionsTheLinesOfTheMainOneMove(Ui ui) {
        ui.run(() -> {
            var editor = new StyledTextCtrl(Stage.panel());
            editor.setText("first\nsecond\nthird\nfourth\n");
            editor.setMultipleSelection(true);
            editor.setSelection(20, 23);
            editor.addSelection(7, 9);

            editor.moveSelectedLinesUp();

            assertThat(editor.getText()).isEqualTo("second\nfirst\nthird\nfourth\n");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void theUndoBufferStaysWhileAChangeIsReported(Ui ui) {
        ui.run(() -> {
            var editor = new StyledTextCtrl(Stage.panel());
            var refusal = new AtomicReference<Throwable>();
            editor.onChange(e -> refusal.set(catchThrowable(editor::emptyUndoBuffer)));

            editor.addText("text");

            assertThat(refusal.get()).isInstanceOf(ReentrantChangeException.class);
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aRectangleIsNotPastedWhileAChangeIsReported(Ui ui) {
        StyledTextCtrl editor = Stage.show(ui, StyledTextCtrl::new);
        ui.run(() -> {
            editor.setText("ab\ncd\nlonger\nx");
            editor.setRectangularSelectionAnchor(0);
            editor.setRectangularSelectionCaret(4);
            editor.copy();
            editor.gotoPos(12);
            editor.onChange(e -> editor.paste());

            editor.addText("!");

            assertThat(editor.getText()).isEqualTo("ab\ncd\nlonger!\nx");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void theSelectionsDoNotMultiplyWhileAChangeIsReported(Ui ui) {
        ui.run(() -> {
            var editor = new StyledTextCtrl(Stage.panel());
            editor.setText("one\ntwo\nthree");
            var refusal = new AtomicReference<Throwable>();
            editor.onChange(e -> {
                editor.lineDownExtend();
                refusal.set(catchThrowable(editor::lineDownRectExtend));
            });

            editor.addText("text");

            assertThat(refusal.get()).isInstanceOf(ReentrantChangeException.class);
        });
    }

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
    @ExtendWith(InChildJvm.class)
    void selectingEachOccurrenceEndsWhereTheyAreEmpty(Ui ui) {
        ui.run(() -> {
            var editor = new StyledTextCtrl(Stage.panel());
            editor.setText("x* and x*");
            editor.setMultipleSelection(true);
            editor.targetWholeDocument();
            editor.setSelection(0, 2);
            editor.addSelection(4, 4);
            editor.multipleSelectAddEach();
            assertThat(editor.getSelections()).isEqualTo(2);

            editor.clearSelections();
            editor.setSelection(0, 2);
            editor.setSearchFlags(Stc.FIND_REGEXP);
            assertThatThrownBy(editor::multipleSelectAddEach).hasMessageContaining("matches empty text");

            editor.setSearchFlags(0);
            editor.multipleSelectAddEach();
            assertThat(editor.getSelectionNStart(1)).isEqualTo(7);
        });
    }
}
