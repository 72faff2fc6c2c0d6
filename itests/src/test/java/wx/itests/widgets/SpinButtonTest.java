package wx.itests.widgets;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.gdi.Point;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Panel;
import wx.widgets.SpinButton;

@WxTest
class SpinButtonTest {
    @Test
    void anArrowStepsThroughTheRange(Ui ui, UiDriver driver) {
        var position = new AtomicInteger();
        SpinButton arrows = Stage.show(ui, frame -> new SpinButton(new Panel(frame)));
        ui.run(() -> {
            arrows.setRange(0, 5);
            arrows.onChange(e -> position.set(e.getPosition()));
        });
        driver.waitForIdle();

        driver.click(arrows, ui.call(() -> new Point(arrows.getSize().width() - 8, 8)));

        driver.waitUntil("it steps", () -> position.get() == 1);
    }
}
