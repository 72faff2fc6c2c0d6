package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import wx.core.Ids;
import wx.core.Ui;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.Dialog;
import wx.widgets.TextCtrl;
import wx.widgets.Validator;
import wx.widgets.Window;

@WxTest
class ValidatorTest {
    @Test
    void aValidatorFillsItsControlAndKeepsTheDialogOpenUntilItIsContent(Ui ui, UiDriver driver) {
        var name = new AtomicReference<>("Ada");
        var refusals = new AtomicInteger();
        var answer = new AtomicInteger();
        ui.post(() -> {
            var dialog = new Dialog(null, "Name");
            var field = new TextCtrl(dialog);
            field.setValidator(new Validator() {
                @Override
                public boolean validate(Window parent) {
                    refusals.addAndGet(field.isEmpty() ? 1 : 0);
                    return !field.isEmpty();
                }

                @Override
                public boolean transferToWindow() {
                    field.setValue(name.get());
                    return true;
                }

                @Override
                public boolean transferFromWindow() {
                    name.set(field.getValue());
                    return super.transferFromWindow();
                }
            });
            new Button(dialog, Ids.OK);
            answer.set(dialog.showModal());
        });
        TextCtrl field = driver.find(TextCtrl.class);
        assertThat(ui.call(field::getValue)).isEqualTo("Ada");

        ui.run(field::clear);
        driver.answerDialog(Ids.OK);
        driver.waitUntil("it refuses", () -> refusals.get() == 1);
        ui.run(() -> field.setValue("Grace"));
        driver.answerDialog(Ids.OK);

        driver.waitUntil("the dialog ends", () -> answer.get() == Ids.OK);
        assertThat(name).hasValue("Grace");
    }
}
