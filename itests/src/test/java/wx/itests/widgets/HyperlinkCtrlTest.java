package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.HyperlinkCtrl;
import wx.widgets.Panel;
import wx.widgets.StaticBox;

@WxTest
class HyperlinkCtrlTest {
    @Test
    void aClickReportsItsUrl(Ui ui, UiDriver driver) {
        List<String> urls = new CopyOnWriteArrayList<>();
        Stage.show(ui, frame -> {
            var group = new StaticBox(new Panel(frame), "Group");
            group.setSize(300, 200);
            var link = new HyperlinkCtrl(group, "Link", "about:blank");
            link.move(100, 50);
            link.onClick(e -> urls.add(e.getUrl()));
            return group;
        });

        driver.click(driver.find(HyperlinkCtrl.class));

        driver.waitUntil("it is clicked", () -> !urls.isEmpty());
        assertThat(urls).containsExactly("about:blank");
    }
}
