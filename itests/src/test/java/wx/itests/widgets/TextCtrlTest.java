package wx.itests.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import wx.clipboard.internal.ScopedClipboard;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Colour;
import wx.gdi.Font;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.itests.support.Waiting;
import wx.itests.support.Xrc;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.ComboBox;
import wx.widgets.Frame;
import wx.widgets.KeyEvent;
import wx.widgets.Panel;
import wx.widgets.TextAttr;
import wx.widgets.TextCtrl;

@WxTest
class TextCtrlTest {
    private static final String TEXT = "é😀 one\nint two;";
    private static final int LINES = TextCtrl.TE_MULTILINE;

    private static TextCtrl focused(Ui ui, UiDriver driver, String value, int style) {
        TextCtrl text = Stage.show(ui, frame -> new TextCtrl(frame, value, style));
        driver.type(text, "");
        return text;
    }

    private static void keepUpperCase(TextCtrl text) {
        text.onText(event -> {
            int caret = text.getInsertionPoint();
            text.changeValue(text.getValue().toUpperCase(Locale.ROOT));
            text.setInsertionPoint(caret);
        });
    }

    private static void awaitValue(Ui ui, TextCtrl text, String expected) {
        Waiting.untilEqual("the characters", expected, () -> ui.call(text::getValue));
    }

    @Test
    void aHandlerCorrectsWhatTheUserTypesPastesAndDeletes(Ui ui, UiDriver driver, Scope scope) {
        for (int style : new int[] {0, LINES, LINES | TextCtrl.TE_AUTO_URL}) {
            TextCtrl text = focused(ui, driver, "", style);
            ui.run(() -> keepUpperCase(text));

            driver.type("red fox");
            awaitValue(ui, text, "RED FOX");
            new ScopedClipboard(scope).setText("ow");
            ui.run(() -> text.setSelection(1, 2));
            driver.pressKey('V', KeyEvent.MOD_CONTROL);
            awaitValue(ui, text, "ROWD FOX");
            ui.run(() -> text.changeValue("grey owl"));
            driver.pressKey(KeyEvent.KEY_DELETE, 0);
            awaitValue(ui, text, "REY OWL");
            ui.run(() -> text.getParent().destroy());
        }
    }

    @Test
    void aHandlerCorrectsWhatTheProgramWrites(Ui ui, Scope scope) {
        TextCtrl fromXrc = ui.call(() -> {
            var table =
                    Xrc.tableOf(scope, "<object class='wxTextCtrl' name='t'><style>wxTE_MULTILINE</style></object>");
            return (TextCtrl)
                    table.loadObject(Stage.panel(), table.resources().get(0)).value();
        });
        ui.run(() -> {
            Panel frozen = Stage.panel();
            frozen.freeze();
            for (TextCtrl text : List.of(new TextCtrl(frozen, "", LINES | TextCtrl.TE_AUTO_URL), fromXrc)) {
                keepUpperCase(text);
                text.setValue("one\ntwo");
                text.appendText(" three");
                text.setSelection(0, 3);
                text.writeText("zero");
                text.replace(5, 8, "half");

                assertThat(text.getValue()).isEqualTo("ZERO\nHALF THREE");
            }
            frozen.thaw();
        });
    }

    @Test
    void aPasteOverPartOfAWordStaysInPlaceWhereUrlsAreMarked(Ui ui, UiDriver driver, Scope scope) {
        TextCtrl text = focused(ui, driver, "a lighthouse stands", LINES | TextCtrl.TE_AUTO_URL);
        new ScopedClipboard(scope).setText("ship");
        ui.run(() -> text.setSelection(7, 12));

        driver.pressKey('V', KeyEvent.MOD_CONTROL);

        awaitValue(ui, text, "a lightship stands");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aKeyGoesInAfterItsHandlerHasChangedTheText(Ui ui, UiDriver driver) {
        TextCtrl text = focused(ui, driver, "", LINES);
        ui.run(() -> text.onChar(event -> {
            text.writeText("-");
            event.skip();
        }));

        driver.type("ab");

        awaitValue(ui, text, "-a-b");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aHandlerChangesTheTextThatANewFontWritesAgain(Ui ui) {
        ui.run(() -> {
            var text = new TextCtrl(Stage.panel(), "some words", LINES | TextCtrl.TE_AUTO_URL);
            keepUpperCase(text);

            text.setFont(new Font(20));

            assertThat(text.getValue()).isEqualTo("SOME WORDS");
        });
    }

    @Test
    void aHintNeverBecomesPartOfTheText(Ui ui) {
        ui.run(() -> {
            var text = new TextCtrl(Stage.panel(), "", LINES);
            text.setHint("Notes");
            assertThat(text.isEmpty()).isTrue();
            text.setHint("");
            assertThat(text.getValue()).isEmpty();

            text.setHint("Notes");
            text.appendText("first");
            assertThat(text.getValue()).isEqualTo("first");
        });
    }

    @Test
    void enterStillCountsAfterAPopupOfAControlWithSuggestions(Ui ui, UiDriver driver) {
        var enters = new AtomicInteger();
        ComboBox combo = Stage.show(ui, frame -> new ComboBox(frame, "", List.of("oak"), ComboBox.TE_PROCESS_ENTER));
        ui.run(() -> {
            combo.autoComplete(List.of("maple", "myrtle"));
            combo.onTextEnter(event -> enters.incrementAndGet());
        });
        driver.type(combo, "");
        // The suggestions come after a delay, and without a window manager they go at once. The list takes the input
        // from
        // the text in the same way.
        ui.run(combo::popup);
        driver.waitForIdle();

        ui.run(combo::dismiss);
        driver.waitForIdle();
        driver.pressKey(KeyEvent.KEY_RETURN, 0);

        driver.waitUntil("Enter is reported", () -> enters.get() == 1);
    }

    @Test
    void minusOneIsTheEndAndASelectionMayRunBackwards(Ui ui) {
        ui.run(() -> {
            for (int style : new int[] {0, LINES}) {
                var text = new TextCtrl(Stage.panel(), "a😀bcdef", style);
                text.setSelection(-1, -1);
                assertThat(text.getStringSelection()).isEqualTo("a😀bcdef");
                text.setSelection(4, -1);
                assertThat(text.getStringSelection()).isEqualTo("cdef");
                text.setSelection(5, 1);
                assertThat(text.getStringSelection()).isEqualTo("😀bc");
                text.replace(6, -1, "!");
                assertThat(text.getRange(3, -1)).isEqualTo("bcd!");
                text.remove(3, -1);
                text.setInsertionPoint(-1);
                assertThat(text.getInsertionPoint()).isEqualTo(3);
                assertThatThrownBy(() -> text.remove(0, 4)).isInstanceOf(IndexOutOfBoundsException.class);
            }
            var combo = new ComboBox(Stage.panel(), "harbour");
            combo.setTextSelection(3, -1);
            assertThat(combo.getTextSelection()).isEqualTo(new ComboBox.TextSelection(3, 7));
        });
    }

    @Test
    void questionsAboutPlacesThatDoNotExistHaveAnswers(Ui ui) {
        ui.run(() -> {
            var text = new TextCtrl(Stage.panel(), "ab\nc", LINES);

            assertThat(text.xyToPosition(2, 0)).isEqualTo(2);
            assertThat(List.of(text.xyToPosition(3, 0), text.xyToPosition(0, 2), text.getLineLength(2)))
                    .containsOnly(-1);
            assertThat(text.positionToXY(4)).isEqualTo(new TextCtrl.Place(1, 1));
            assertThat(text.positionToXY(5)).isEqualTo(new TextCtrl.Place(-1, -1));
            assertThat(text.getLineText(2)).isEmpty();
            assertThat(text.autoComplete(List.of("abc"))).isFalse();
        });
    }

    @Test
    void aFullDiskIsReportedAndTheTextStaysModified(Ui ui) {
        ui.run(() -> {
            var text = new TextCtrl(Stage.panel(), "unsaved", LINES);
            text.markDirty();

            assertThatThrownBy(() -> text.saveFile(Path.of("/dev/full"))).isInstanceOf(UncheckedIOException.class);
            assertThat(text.isModified()).isTrue();
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aFrozenControlHasNoCoordinatesAndSurvivesAHitTest(Ui ui, UiDriver driver) {
        TextCtrl text = Stage.show(ui, frame -> new TextCtrl(frame, "one\ntwo\nthree", TextCtrl.TE_MULTILINE));
        driver.waitForIdle();
        ui.run(() -> {
            text.freeze();
            Point place = text.positionToCoords(5);
            text.hitTest(new Point(2, 2));
            text.setValue("other");
            text.thaw();
            text.disable();

            assertThat(place).isEqualTo(Point.DEFAULT);
        });
    }

    @Test
    void multiLineTextTakesStyles(Ui ui) {
        ui.run(() -> {
            var text = new TextCtrl(new Frame(null, "Styled"), "warning", TextCtrl.TE_MULTILINE);
            var style = new TextAttr();
            style.setTextColour(Colour.WHITE);

            assertThat(style.getTextColour()).isEqualTo(Colour.WHITE);
            assertThat(text.setStyle(0, 4, style)).isTrue();
            assertThatThrownBy(() -> text.setStyle(0, 8, style)).hasMessageContaining("to is 8");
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
    @ExtendWith(InChildJvm.class)
    void aHandlerOfTheFocusReplacesTheTextOfAFrozenControl(Ui ui, UiDriver driver) {
        Panel panel = Stage.show(ui, Panel::new);
        TextCtrl other = ui.call(() -> new TextCtrl(panel));
        TextCtrl text = ui.call(() -> new TextCtrl(panel, "one\ntwo\nthree", LINES));
        ui.run(() -> text.setSize(0, 50, 200, 100));
        driver.type(other, "");
        ui.run(() -> text.onSetFocus(event -> {
            event.skip();
            text.freeze();
            text.thaw();
            text.positionToCoords(10);
            text.freeze();
            text.setValue("other");
            text.thaw();
            text.disable();
        }));

        driver.click(text);

        awaitValue(ui, text, "other");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aHandlerOfAKeyMovesTheControlAndEndsIt(Ui ui, UiDriver driver) {
        TextCtrl text = focused(ui, driver, "", LINES);
        ui.run(() -> text.onKeyDown(event -> {
            event.skip();
            text.reparent(new Panel(text.getParent()));
            text.setFocus();
            text.destroy();
        }));

        new Hands(ui, driver).press("F2");

        assertThat(text.isDestroyed()).isTrue();
    }
}
