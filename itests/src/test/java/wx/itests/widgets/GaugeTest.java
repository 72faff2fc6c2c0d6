package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.WxTest;
import wx.widgets.Gauge;

@WxTest
class GaugeTest {
    @Test
    void aValueBeyondTheRangeIsRefused(Ui ui) {
        ui.run(() -> {
            var gauge = new Gauge(Stage.panel(), 10);

            assertThatThrownBy(() -> gauge.setValue(11)).hasMessageContaining("value is 11");
        });
    }
}
