package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.WxTest;
import wx.widgets.Panel;
import wx.widgets.RadioButton;

@WxTest
class RadioButtonTest {
    @Test
    void aSingleRadioButtonCanBeCleared(Ui ui) {
        ui.run(() -> {
            var button = new RadioButton(Stage.panel(), "Alone", RadioButton.RB_SINGLE);
            for (boolean selected : new boolean[] {false, true, false}) {
                button.setValue(selected);
                assertThat(button.getValue()).isEqualTo(selected);
            }
        });
    }

    @Test
    void theButtonsOfAGroupExcludeEachOther(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var first = new RadioButton(panel, "One", RadioButton.RB_GROUP);
            new RadioButton(panel, "Two").setValue(true);

            assertThat(first.getValue()).isFalse();
        });
    }
}
