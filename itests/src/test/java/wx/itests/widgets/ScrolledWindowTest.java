package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.ScrolledWindow;

@WxTest
class ScrolledWindowTest {
    @Test
    void aScrolledWindowShiftsItsCoordinates(Ui ui, UiDriver driver) {
        ScrolledWindow window = Stage.show(ui, ScrolledWindow::new);
        driver.waitForIdle();
        ui.run(() -> {
            window.setScrollRate(10, 10);
            window.setVirtualSize(new Size(2000, 2000));

            window.scroll(3, 7);

            assertThat(window.calcUnscrolledPosition(new Point(1, 1))).isEqualTo(new Point(31, 71));
        });
    }
}
