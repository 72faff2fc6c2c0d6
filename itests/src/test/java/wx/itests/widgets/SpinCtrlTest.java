package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.WxTest;
import wx.widgets.Panel;
import wx.widgets.SpinCtrl;
import wx.widgets.SpinCtrlDouble;

@WxTest
class SpinCtrlTest {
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
    void aValueStaysInItsRange(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var number = new SpinCtrlDouble(panel, 0.25, 0, 1, 0.05);
            number.setValue(7);

            assertThat(number.getValue()).isEqualTo(1);
            assertThat(new SpinCtrl(panel, 99, 1, 7).getValue()).isEqualTo(7);
        });
    }
}
