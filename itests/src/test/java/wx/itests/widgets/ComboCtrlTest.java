package wx.itests.widgets;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.itests.support.Xrc;
import wx.resources.ResourceTable;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Panel;
import wx.widgets.Window;

@WxTest
class ComboCtrlTest {
    @Test
    @ExtendWith(InChildJvm.class)
    void aComboControlFromXrcOpensThoughItHasNoPopup(Scope scope, Ui ui, UiDriver driver) {
        ResourceTable table =
                Xrc.tableOf(scope, "<object class='wxComboCtrl' name='only'><size>200,30</size></object>");
        Window combo = Stage.show(ui, frame -> (Window)
                table.loadObject(new Panel(frame), table.resources().get(0)).value());

        driver.click(combo, new Point(190, 15));

        driver.waitUntil(
                "its popup is there", () -> combo.getChildren().stream().anyMatch(Window::isTopLevel));
    }
}
