package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.CloseEvent;
import wx.widgets.Frame;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;

@WxTest
class FrameTest {
    @Test
    void aFrameReportsItsChangesAndCanRefuseToClose(Ui ui, UiDriver driver) {
        List<String> seen = new CopyOnWriteArrayList<>();
        Frame frame = Stage.show(ui, shown -> shown);
        ui.run(() -> {
            var child = new TextCtrl(new Panel(frame));
            child.onSize(e -> seen.add("size " + e.getSize().width()));
            child.onSetFocus(e -> seen.add("focus"));
            frame.onMove(e -> seen.add("move " + e.getPosition().x()));
            frame.onClose(CloseEvent::veto);
            frame.createStatusBar(2).pushStatusText("Busy", 1);
            child.setSize(123, 40);
            frame.move(50, 60);

            assertThat(frame.close()).isFalse();
            assertThat(frame.getStatusBar().getStatusText(1)).isEqualTo("Busy");
        });

        driver.click(driver.find(TextCtrl.class));

        driver.waitUntil("all arrive", () -> seen.containsAll(List.of("size 123", "focus", "move 50")));
    }
}
