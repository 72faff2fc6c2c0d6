package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.WxTest;
import wx.widgets.ActivityIndicator;

@WxTest
class ActivityIndicatorTest {
    @Test
    void itRunsOnceItIsStarted(Ui ui) {
        ui.run(() -> {
            var spinner = new ActivityIndicator(Stage.panel());
            spinner.start();

            assertThat(spinner.isRunning()).isTrue();
        });
    }
}
