package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.dialogs.Wizard;
import wx.dialogs.WizardPage;
import wx.itests.support.InChildJvm;
import wx.itests.support.Xrc;
import wx.resources.ResourceTable;
import wx.testing.WxTest;

@WxTest
class WizardTest {
    @Test
    @ExtendWith(InChildJvm.class)
    void aWizardFromXrcForgetsADestroyedPage(Scope scope, Ui ui) {
        ResourceTable table = Xrc.tableOf(scope, """
                <object class="wxWizard" name="wizard">
                  <object class="wxWizardPageSimple" name="first"/><object class="wxWizardPageSimple" name="second"/>
                </object>""");
        ui.run(() -> {
            var wizard =
                    (Wizard) table.loadObject(null, table.resources().get(0)).value();
            WizardPage first = table.find(wizard, "first", WizardPage.class);
            WizardPage second = table.find(wizard, "second", WizardPage.class);
            assertThat(first.getNext()).isSameAs(second);
            assertThat(catchThrowable(() -> second.reparent(Stage.panel()))).isInstanceOf(IllegalStateException.class);

            second.destroy();

            assertThat(first.getNext()).isNull();
        });
    }
}
