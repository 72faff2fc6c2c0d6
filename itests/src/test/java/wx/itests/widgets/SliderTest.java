package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.WxTest;
import wx.widgets.Slider;

@WxTest
class SliderTest {
    @Test
    void aSliderTakesARangeOfOneValue(Ui ui) {
        ui.run(() -> {
            var slider = new Slider(Stage.panel(), 0, 0, 0);
            slider.setRange(4, 4);

            assertThat(slider.getValue()).isEqualTo(4);
        });
    }

    @Test
    void aValueStaysInItsRange(Ui ui) {
        ui.run(() -> {
            var slider = new Slider(Stage.panel(), 5, 0, 10);
            slider.setValue(99);

            assertThat(slider.getValue()).isEqualTo(10);
        });
    }
}
