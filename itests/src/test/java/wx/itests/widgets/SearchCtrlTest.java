package wx.itests.widgets;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.SearchCtrl;

@WxTest
class SearchCtrlTest {
    @Test
    void itReportsWhatIsEntered(Ui ui, UiDriver driver) {
        List<String> searches = new CopyOnWriteArrayList<>();
        SearchCtrl search = Stage.show(ui, SearchCtrl::new);
        ui.run(() -> search.onSearch(e -> searches.add(e.getString())));

        driver.type(search, "cats\n");

        driver.waitUntil("it searches", () -> searches.contains("cats"));
    }
}
