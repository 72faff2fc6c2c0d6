package wx.itests.hazards;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.itests.support.InChildJvm;
import wx.itests.support.Xrc;
import wx.resources.ResourceTable;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Dialog;
import wx.widgets.Frame;

/** What a resource's windows go on pointing at. Each test fails by ending its JVM, whose freed memory is overwritten. */
@WxTest
@ExtendWith(InChildJvm.class)
class ResourceLifetimeTest {
    @Test
    void aDockingSiteOutlivesTheLoadingOfItsResource(Scope scope, Ui ui, UiDriver driver) {
        ResourceTable table =
                Xrc.tableOf(scope, "<object class='wxDialog' name='d'><object class='wxAuiManager'/></object>");
        Dialog dialog = table.loadDialog(null, "d").value();
        driver.waitForIdle();

        ui.run(dialog::destroy);

        driver.waitForIdle();
        assertThat(dialog.isDestroyed()).isTrue();
    }

    @Test
    void aFilePickerOutlivesTheWindowThatWasActiveWhenItWasMade(Scope scope, Ui ui, UiDriver driver) {
        ResourceTable table = Xrc.tableOf(scope, """
                <object class="wxDialog" name="d">
                  <object class="wxFilePickerCtrl"><style>wxFLP_OPEN</style></object><object class="wxDirPickerCtrl"/>
                </object>""");
        Frame other = ui.call(() -> new Frame(null, "Other"));
        ui.run(other::show);
        driver.waitForIdle();
        Dialog dialog = table.loadDialog(null, "d").value();

        ui.run(other::destroy);
        driver.waitForIdle();
        ui.run(dialog::destroy);

        driver.waitForIdle();
        assertThat(dialog.isDestroyed()).isTrue();
    }
}
