package wx.dialogs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static wx.dialogs.internal.DialogDriver.inBackground;

import java.time.DayOfWeek;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.dialogs.Answer;
import wx.dialogs.Dialogs;
import wx.dialogs.MessageDialog;
import wx.dialogs.TextEntryDialog;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Control;
import wx.widgets.Dialog;

@WxTest
class ScopedDialogsTest {
    private static final List<String> FRUIT = List.of("apple", "pear", "plum");

    private Dialogs dialogs;
    private UiDriver driver;

    @BeforeEach
    void connect(Scope scope, UiDriver driver) {
        this.dialogs = new ScopedDialogs(scope);
        this.driver = driver;
    }

    @Test
    void messageBoxTellsWhichButtonWasPressed() {
        assertThat(press("OK", () -> dialogs.messageBox(null, "100% & more", "Note")))
                .isEqualTo(Answer.OK);
        for (String button : List.of("Yes", "No", "Cancel")) {
            int style = MessageDialog.YES_NO | MessageDialog.CANCEL;
            assertThat(press(button, () -> dialogs.messageBox(null, "Save?", "Question", style))
                            .name())
                    .isEqualToIgnoringCase(button);
        }
    }

    @Test
    void escapeCancelsABoxThatHasNoCancelButton(Ui ui) {
        var answer = inBackground(() -> dialogs.messageBox(null, "Delete all?", "", MessageDialog.YES_NO));
        assertThat(new DialogDriver(ui, driver).pressKeyUntil(answer, DialogDriver.ESCAPE))
                .isEqualTo(Answer.CANCEL);
    }

    @Test
    void enterCancelsWhereThatIsTheDefault(Ui ui) {
        int style = MessageDialog.OK | MessageDialog.CANCEL | MessageDialog.CANCEL_DEFAULT;
        var answer = inBackground(() -> dialogs.messageBox(null, "Overwrite?", "", style));
        assertThat(new DialogDriver(ui, driver).pressKeyUntil(answer, DialogDriver.ENTER))
                .isEqualTo(Answer.CANCEL);
    }

    @Test
    void emptyTextDiffersFromCancel() {
        assertThat(press("OK", () -> dialogs.getTextFromUser(null, "Name", "Who", "Zoë")))
                .contains("Zoë");
        assertThat(press("OK", () -> dialogs.getTextFromUser(null, "Name"))).contains("");
        assertThat(press("Cancel", () -> dialogs.getTextFromUser(null, "Name"))).isEmpty();
    }

    @Test
    void minusOneDiffersFromCancel() {
        assertThat(press("OK", () -> dialogs.getNumberFromUser(null, "Cold?", "Degrees", "Weather", -1, -5, 5)))
                .hasValue(-1);
        assertThat(press("Cancel", () -> dialogs.getNumberFromUser(null, "Cold?", "Degrees", "Weather", -1, -5, 5)))
                .isEmpty();
    }

    @Test
    void singleChoiceGivesTextIndexOrObject() {
        assertThat(press("OK", () -> dialogs.getSingleChoice(null, "Pick", "Fruit", FRUIT)))
                .contains("apple");
        assertThat(press("OK", () -> dialogs.getSingleChoiceIndex(null, "Pick", "Fruit", FRUIT)))
                .hasValue(0);
        List<DayOfWeek> days = List.of(DayOfWeek.FRIDAY, DayOfWeek.MONDAY);
        assertThat(press("OK", () -> dialogs.getSingleChoiceData(null, "Pick", "Day", days, DayOfWeek::name)))
                .containsSame(DayOfWeek.FRIDAY);
        assertThat(press("Cancel", () -> dialogs.getSingleChoiceData(null, "Pick", "Day", days, DayOfWeek::name)))
                .isEmpty();
        assertThat(press("Cancel", () -> dialogs.getSingleChoiceIndex(null, "Pick", "Fruit", FRUIT)))
                .isEmpty();
        assertThat(press("Cancel", () -> dialogs.getSingleChoice(null, "Pick", "Fruit", FRUIT)))
                .isEmpty();
    }

    @Test
    void choosingNothingDiffersFromCancel() {
        assertThat(press("OK", () -> dialogs.getMultipleChoice(null, "Pick", "Fruit", FRUIT, List.of(0, 2))))
                .contains(List.of(0, 2));
        assertThat(press("OK", () -> dialogs.getMultipleChoice(null, "Pick", "Fruit", FRUIT, List.of())))
                .contains(List.of());
        assertThat(press("Cancel", () -> dialogs.getMultipleChoice(null, "Pick", "Fruit", FRUIT, List.of(1))))
                .isEmpty();
    }

    @Test
    void closingTheCallersScopeCancelsItsDialog() {
        Scope caller = Scope.open("caller");
        var answer = inBackground(() -> new ScopedDialogs(caller).getTextFromUser(null, "Name"));
        driver.find(TextEntryDialog.class);
        caller.close();
        assertThat(answer.join()).isEmpty();
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatThrownBy(() -> dialogs.getSingleChoice(null, "Pick", "Fruit", List.of()))
                .hasMessageContaining("choices must not be empty");
        assertThatThrownBy(() -> dialogs.getNumberFromUser(null, "", "", "", 9, 0, 5))
                .hasMessageContaining("value must be from min to max");
    }

    private <T> T press(String button, Supplier<T> question) {
        CompletableFuture<T> answer = inBackground(question);
        driver.find(Dialog.class);
        driver.click(driver.find(Control.class, button));
        return answer.join();
    }
}
