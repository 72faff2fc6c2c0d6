package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.gdi.Bitmap;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.BitmapButton;
import wx.widgets.Panel;
import wx.widgets.StaticBox;

@WxTest
class BitmapButtonTest {
    @Test
    void itIsClickedInsideAStaticBox(Ui ui, UiDriver driver) {
        List<Integer> widths = new CopyOnWriteArrayList<>();
        Stage.show(ui, frame -> {
            var group = new StaticBox(new Panel(frame), "Group");
            group.setSize(300, 200);
            var button = new BitmapButton(group, new Bitmap(16, 16));
            button.onClick(e -> widths.add(button.getBitmap().getWidth()));
            return group;
        });

        driver.click(driver.find(BitmapButton.class));

        driver.waitUntil("it is clicked", () -> !widths.isEmpty());
        assertThat(widths).containsExactly(16);
    }
}
