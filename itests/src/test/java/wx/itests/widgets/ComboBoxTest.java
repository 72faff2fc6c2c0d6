package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.ComboBox;
import wx.widgets.TextCtrl;

@WxTest
class ComboBoxTest {
    @Test
    @ExtendWith(InChildJvm.class)
    void inputGoesOnAfterAComboBoxIsDestroyedAsItOpens(Ui ui, UiDriver driver) {
        ComboBox box = Stage.show(ui, frame -> new ComboBox(frame, "", List.of("one")));
        driver.type(box, "");
        ui.run(() -> box.onDropDown(e -> box.getParent().destroy()));

        ui.run(box::popup);

        driver.waitUntil("it is destroyed", box::isDestroyed);
        TextCtrl field = Stage.show(ui, TextCtrl::new);
        driver.type(field, "a");
        driver.waitUntil("input arrives", () -> field.getValue().equals("a"));
    }

    @Test
    void aTextSelectionCountsAsJavaDoes(Ui ui) {
        ui.run(() -> {
            var box = new ComboBox(Stage.panel(), "", List.of("first", "😀 second"));
            box.setSelection(1);
            box.setTextSelection(3, 6);
            assertThat(box.getValue()).isEqualTo("😀 second");
            assertThat(box.getTextSelection()).isEqualTo(new ComboBox.TextSelection(3, 6));
        });
    }
}
