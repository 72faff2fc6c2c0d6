package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.CheckBox;
import wx.widgets.CheckBoxState;
import wx.widgets.Frame;

@WxTest
class CheckBoxTest {
    @Test
    void aClickTogglesACheckBox(Ui ui, UiDriver driver) {
        var checked = new AtomicBoolean();
        ui.run(() -> {
            var frame = new Frame(null, "Check");
            new CheckBox(frame, "Agree").onToggle(e -> checked.set(e.isChecked()));
            frame.show();
        });

        driver.click(driver.find(CheckBox.class, "Agree"));

        driver.waitUntil("the box is checked", checked::get);
    }

    @Test
    void settingACheckBoxEndsItsThirdState(Ui ui) {
        ui.run(() -> {
            var box = new CheckBox(Stage.panel(), "All", CheckBox.CHK_3STATE);
            box.set3StateValue(CheckBoxState.UNDETERMINED);
            box.setValue(true);

            assertThat(box.get3StateValue()).isEqualTo(CheckBoxState.CHECKED);
        });
    }
}
