package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.WxTest;
import wx.widgets.ToggleButton;

@WxTest
class ToggleButtonTest {
    @Test
    void itStaysDown(Ui ui) {
        ui.run(() -> {
            var toggle = new ToggleButton(Stage.panel(), "Bold");
            toggle.setValue(true);

            assertThat(toggle.getValue()).isTrue();
        });
    }
}
