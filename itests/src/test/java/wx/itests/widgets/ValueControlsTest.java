package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.WxTest;
import wx.widgets.CheckBox;
import wx.widgets.CheckBoxState;
import wx.widgets.RadioButton;
import wx.widgets.Slider;
import wx.widgets.SpinCtrl;
import wx.widgets.SpinCtrlDouble;

@WxTest
class ValueControlsTest {
    @Test
    void aSpinControlTakesAReversedRangeAndDeclinesOtherBases(Ui ui) {
        ui.run(() -> {
            var whole = new SpinCtrl(Stage.panel(), 1, 0, 9);
            assertThat(whole.setBase(2)).isFalse();
            whole.setRange(8, 3);
            assertThat(List.of(whole.getMin(), whole.getMax())).containsExactly(8, 3);

            var fractional = new SpinCtrlDouble(Stage.panel(), 1, 0, 9);
            fractional.setRange(2.5, 0.5);
            assertThat(List.of(fractional.getMin(), fractional.getMax())).containsExactly(2.5, 0.5);
        });
    }

    @Test
    void aSliderTakesARangeOfOneValue(Ui ui) {
        ui.run(() -> {
            var slider = new Slider(Stage.panel(), 0, 0, 0);
            slider.setRange(4, 4);

            assertThat(slider.getValue()).isEqualTo(4);
        });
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

    @Test
    void aSingleRadioButtonCanBeCleared(Ui ui) {
        ui.run(() -> {
            var button = new RadioButton(Stage.panel(), "Alone", RadioButton.RB_SINGLE);
            for (boolean selected : new boolean[] {false, true, false}) {
                button.setValue(selected);
                assertThat(button.getValue()).isEqualTo(selected);
            }
        });
    }
}
