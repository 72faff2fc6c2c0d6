package wx.itests.hazards;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Frame;

@WxTest
class LateMapTest {
    @Test
    void aFrameThatIsHiddenAsSoonAsItIsShownStaysHidden(Ui ui, UiDriver driver) {
        Frame frame = ui.call(() -> {
            var brief = new Frame(null, "Brief");
            brief.show();
            brief.hide();
            return brief;
        });

        driver.waitForIdle();

        assertThat(ui.call(frame::isShown)).isFalse();
    }
}
