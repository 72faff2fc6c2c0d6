package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.gdi.Bitmap;
import wx.gdi.Colour;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.ActivityIndicator;
import wx.widgets.CheckBox;
import wx.widgets.CheckListBox;
import wx.widgets.Choice;
import wx.widgets.Frame;
import wx.widgets.Gauge;
import wx.widgets.InfoBar;
import wx.widgets.ItemContainer;
import wx.widgets.ListBox;
import wx.widgets.Menu;
import wx.widgets.MenuItem;
import wx.widgets.RadioBox;
import wx.widgets.RadioButton;
import wx.widgets.Slider;
import wx.widgets.SpinCtrl;
import wx.widgets.StaticBitmap;
import wx.widgets.TextAttr;
import wx.widgets.TextCtrl;
import wx.widgets.ToggleButton;
import wx.widgets.data.ListCtrl;

@WxTest
class ControlsTest {
    @Test
    void aClickTogglesACheckBox(Ui ui, UiDriver driver) {
        var checked = new AtomicBoolean();
        ui.run(() -> {
            var frame = new Frame(null, "Check");
            new CheckBox(frame, "Agree").onToggle(e -> checked.set(e.isChecked()));
            frame.show();
        });

        driver.click(driver.find(CheckBox.class, "Agree"));

        driver.waitUntil("the box is checked", checked::get);
    }

    @Test
    void radioButtonsExcludeEachOtherAndToggleButtonsStayDown(Ui ui) {
        ui.run(() -> {
            var frame = new Frame(null, "Toggles");
            var first = new RadioButton(frame, "One", RadioButton.RB_GROUP);
            new RadioButton(frame, "Two").setValue(true);
            var toggle = new ToggleButton(frame, "Bold");
            toggle.setValue(true);

            assertThat(first.getValue()).isFalse();
            assertThat(toggle.getValue()).isTrue();
        });
    }

    @Test
    void valuesStayInTheirRange(Ui ui) {
        ui.run(() -> {
            var frame = new Frame(null, "Ranges");
            var slider = new Slider(frame, 5, 0, 10);
            slider.setValue(99);

            assertThat(slider.getValue()).isEqualTo(10);
            assertThat(new SpinCtrl(frame, 99, 1, 7).getValue()).isEqualTo(7);
            assertThatThrownBy(() -> new Gauge(frame, 10).setValue(11)).hasMessageContaining("value is 11");
        });
    }

    @Test
    void indicatorsShowWhatTheyAreGiven(Ui ui) {
        ui.run(() -> {
            var frame = new Frame(null, "Indicators");
            var bar = new InfoBar(frame);
            bar.showMessage("100% <b>done");
            assertThat(bar.isShown()).isTrue();
            bar.dismiss();
            assertThat(bar.isShown()).isFalse();

            var spinner = new ActivityIndicator(frame);
            spinner.start();
            assertThat(spinner.isRunning()).isTrue();
            var picture = new StaticBitmap(frame, new Bitmap(9, 9));
            assertThat(picture.getBitmap().getWidth()).isEqualTo(9);
        });
    }

    @Test
    void listsOfStringsAreEditedAndCheckTheirIndices(Ui ui) {
        ui.run(() -> {
            var frame = new Frame(null, "Lists");
            for (ItemContainer list : List.<ItemContainer>of(new ListBox(frame), new Choice(frame))) {
                list.set(List.of("a", "c"));
                list.insert("b", 1);
                list.delete(0);
                list.setSelection(1);

                assertThat(list.getStrings()).containsExactly("b", "c");
                assertThat(list.getStringSelection()).isEqualTo("c");
                assertThatThrownBy(() -> list.getString(2)).hasMessageContaining("index is 2");
            }
        });
    }

    @Test
    void aVirtualListAsksItsSubclassForCells(Ui ui) {
        ui.run(() -> {
            var list = new ListCtrl(new Frame(null, "Virtual"), ListCtrl.LC_REPORT | ListCtrl.LC_VIRTUAL) {
                @Override
                protected String onGetItemText(int item, int column) {
                    return "row " + item;
                }
            };
            list.appendColumn("Name");
            list.setItemCount(1_000_000);

            assertThat(list.getItemText(999_999)).isEqualTo("row 999999");
        });
    }

    @Test
    void multiLineTextTakesStyles(Ui ui) {
        ui.run(() -> {
            var text = new TextCtrl(new Frame(null, "Styled"), "warning", TextCtrl.TE_MULTILINE);
            var style = new TextAttr();
            style.setTextColour(Colour.WHITE);

            assertThat(style.getTextColour()).isEqualTo(Colour.WHITE);
            assertThat(text.setStyle(0, 4, style)).isTrue();
            assertThatThrownBy(() -> text.setStyle(0, 8, style)).hasMessageContaining("to is 8");
        });
    }

    @Test
    void checkableItemsKeepTheirState(Ui ui) {
        ui.run(() -> {
            var frame = new Frame(null, "Checks");
            var list = new CheckListBox(frame, List.of("a", "b"));
            list.check(1);
            var box = new RadioBox(frame, "Pick", List.of("a", "b"));
            box.setSelection(1);
            var menu = new Menu();
            MenuItem first = menu.appendRadioItem(1, "One");
            menu.appendRadioItem(2, "Two").check();

            assertThat(List.of(list.isChecked(0), list.isChecked(1))).containsExactly(false, true);
            assertThat(box.getSelection()).isEqualTo(1);
            assertThat(first.isChecked()).isFalse();
        });
    }
}
