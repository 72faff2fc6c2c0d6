package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ids;
import wx.core.Ui;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.itests.support.RawInput;
import wx.itests.support.Waiting;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.CheckListBox;
import wx.widgets.Choice;
import wx.widgets.Frame;
import wx.widgets.ItemContainer;
import wx.widgets.KeyEvent;
import wx.widgets.ListBox;
import wx.widgets.Menu;
import wx.widgets.Panel;
import wx.widgets.RadioBox;

@WxTest
class ItemContainerTest {
    private static final Point FIRST_ROW = new Point(60, 10);

    @Test
    @ExtendWith(InChildJvm.class)
    void aClickWithTheControlKeyMayReplaceTheItems(Ui ui, UiDriver driver) {
        ListBox list = Stage.show(ui, frame -> new ListBox(frame, List.of("a", "b", "c"), ListBox.LB_EXTENDED));
        ui.run(() -> list.onSelect(event -> list.set(List.of("new"))));
        driver.waitForIdle();
        var input = new RawInput();

        input.move(ui.call(list::getScreenPosition).plus(new Point(20, 35)));
        input.holding(List.of(RawInput.CONTROL), () -> input.click(RawInput.LEFT));

        driver.waitUntil("the items are replaced", () -> list.getStrings().equals(List.of("new")));
    }

    @Test
    void theItemThatTakesADeletedOnesPlaceCanBePicked(Ui ui, UiDriver driver) {
        ListBox list = Stage.show(ui, frame -> new ListBox(frame, List.of("Ash", "Beech", "Cedar")));
        List<String> picked = new CopyOnWriteArrayList<>();
        ui.run(() -> {
            list.setSelection(0);
            list.delete(0);
            list.onSelect(event -> picked.add(event.getString()));
        });

        driver.click(list, FIRST_ROW);

        driver.waitUntil("the pick is reported", () -> picked.contains("Beech"));
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aHandlerClearsTheListThatTheUserPagesThrough(Ui ui, UiDriver driver) {
        List<String> items = IntStream.range(0, 200).mapToObj(Integer::toString).toList();
        ListBox list = Stage.show(ui, frame -> new ListBox(frame, items));
        driver.click(list, FIRST_ROW);
        driver.waitUntil("it has the focus", list::hasFocus);
        ui.run(() -> list.onSelect(event -> list.clear()));

        driver.pressKey(KeyEvent.KEY_PAGEDOWN, 0);

        driver.waitUntil("it is empty", list::isEmpty);
    }

    @Test
    void anItemIsDeletedFromItsContextMenu(Ui ui, UiDriver driver) {
        ListBox list = Stage.show(ui, frame -> new ListBox(frame, List.of("Ash", "Beech")));
        var isOpen = new AtomicBoolean();
        ui.run(() -> list.onContextMenu(event -> {
            try (var menu = new Menu()) {
                menu.append(Ids.DELETE, "Delete");
                menu.onMenu(chosen -> list.delete(list.hitTest(FIRST_ROW)));
                menu.onOpen(opened -> isOpen.set(true));
                list.popupMenu(menu, new Point(200, 100));
            }
        }));
        driver.rightClick(list, FIRST_ROW);
        Waiting.until("the menu is open", isOpen::get);

        driver.pressKey(KeyEvent.KEY_DOWN, 0);
        driver.pressKey(KeyEvent.KEY_RETURN, 0);

        driver.waitUntil("the item is gone", () -> list.getStrings().equals(List.of("Beech")));
    }

    @Test
    void aRadioBoxMayBeEmpty(Ui ui) {
        RadioBox box = Stage.show(ui, frame -> new RadioBox(frame, "Printers", List.of()));
        ui.run(() -> {
            assertThat(box.getCount()).isZero();
            assertThat(box.getSelection()).isEqualTo(-1);
            assertThat(box.getStringSelection()).isEmpty();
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
    void checkableItemsKeepTheirState(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var list = new CheckListBox(panel, List.of("a", "b"));
            list.check(1);
            var box = new RadioBox(panel, "Pick", List.of("a", "b"));
            box.setSelection(1);

            assertThat(List.of(list.isChecked(0), list.isChecked(1))).containsExactly(false, true);
            assertThat(box.getSelection()).isEqualTo(1);
        });
    }
}
