package wx.itests.widgets;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.AcceleratorTable;
import wx.widgets.KeyEvent;
import wx.widgets.TextCtrl;

@WxTest
class AcceleratorTableTest {
    @Test
    void aShortcutSendsAMenuEvent(Ui ui, UiDriver driver) {
        List<String> seen = new CopyOnWriteArrayList<>();
        TextCtrl field = Stage.show(ui, frame -> {
            frame.setAcceleratorTable(new AcceleratorTable(List.of(AcceleratorTable.parse("Ctrl+Shift+K", 9))));
            frame.onMenu(9, e -> seen.add("shortcut"));
            return new TextCtrl(frame);
        });

        driver.click(field);
        driver.pressKey('K', KeyEvent.MOD_CONTROL | KeyEvent.MOD_SHIFT);

        driver.waitUntil("it arrives", () -> seen.contains("shortcut"));
    }
}
