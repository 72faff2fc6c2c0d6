package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.WxTest;
import wx.widgets.Frame;
import wx.widgets.InfoBar;

@WxTest
class InfoBarTest {
    @Test
    void aMessageIsShownUntilItIsDismissed(Ui ui) {
        ui.run(() -> {
            var bar = new InfoBar(new Frame(null, "Test"));
            bar.showMessage("100% <b>done");
            assertThat(bar.isShown()).isTrue();

            bar.dismiss();
            assertThat(bar.isShown()).isFalse();
        });
    }
}
