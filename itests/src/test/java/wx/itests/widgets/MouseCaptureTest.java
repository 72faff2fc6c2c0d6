package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Panel;
import wx.widgets.Window;

@WxTest
class MouseCaptureTest {
    @Test
    @ExtendWith(InChildJvm.class)
    void aDestroyedWindowIsNotAmongThoseWaitingForTheMouse(Ui ui, UiDriver driver) {
        Panel panel = Stage.show(ui, Panel::new);
        Window second = ui.call(() -> new Window(panel));
        Window third = ui.call(() -> new Window(panel));
        driver.waitForIdle();
        ui.run(() -> List.of(panel, second, third).forEach(Window::captureMouse));

        ui.run(second::destroy);
        ui.run(third::hide);

        driver.waitUntil("all have lost the mouse", () -> Window.getCapture() == null);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aWindowIsDestroyedAsItLosesTheMouse(Ui ui, UiDriver driver) {
        Panel panel = Stage.show(ui, Panel::new);
        driver.waitForIdle();
        ui.run(() -> {
            panel.onMouseCaptureLost(e -> panel.destroy());
            panel.captureMouse();
        });

        ui.run(panel::hide);

        driver.waitUntil("it is destroyed", panel::isDestroyed);
        assertThat(ui.call(Window::getCapture)).isNull();
    }
}
