package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static wx.widgets.data.DataViewItem.ROOT;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.itests.support.RawInput;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.testing.internal.DisplayServer;
import wx.widgets.Window;
import wx.widgets.data.DataViewCellMode;
import wx.widgets.data.DataViewCtrl;
import wx.widgets.data.DataViewListCtrl;

@WxTest
class DataViewListCtrlTest {
    private Ui ui;
    private UiDriver driver;
    private Hands hands;

    @BeforeEach
    void takeTools(Ui testUi, UiDriver testDriver) {
        ui = testUi;
        driver = testDriver;
        hands = new Hands(ui, driver);
    }

    private void destroyInMidEdit(DataViewListCtrl list) {
        ui.run(() -> {
            List.of("A", "B").forEach(title -> list.appendTextColumn(title, DataViewCellMode.EDITABLE));
            list.appendItem(List.of("a", "b"));
            list.onItemEditingStarted(e -> list.destroy());
        });
        driver.click(list);

        ui.run(() -> list.editItem(list.rowToItem(0), 1));
        driver.waitForIdle();

        assertThat(list.isDestroyed()).isTrue();
    }

    private static DataViewListCtrl fruit(Window parent) {
        var list = new DataViewListCtrl(parent);
        list.appendTextColumn("Fruit", DataViewCellMode.EDITABLE);
        list.appendItems(List.of(List.of("fig"), List.of("lime"), List.of("plum")));
        return list;
    }

    /** A click on the first, where the cursor starts, would edit it. */
    private void selectSecond(DataViewListCtrl list) {
        hands.click(list, () -> list.getItemRect(list.rowToItem(1)).centre());
        driver.waitUntil("the list has the keys", () -> list.hasFocus() && list.getSelectedRow() == 1);
    }

    @Test
    void aDataListStoresTypedCellsAndReportsAToggle() {
        List<String> changes = new CopyOnWriteArrayList<>();
        DataViewListCtrl list = Stage.show(ui, frame -> {
            var made = new DataViewListCtrl(frame, DataViewCtrl.DV_NO_HEADER);
            made.appendToggleColumn("Done", DataViewCellMode.ACTIVATABLE, 40);
            made.appendTextColumn("Task").setTitle("Job");
            made.appendProgressColumn("Progress");
            made.appendItems(List.of(List.of(false, "Write", 30), List.of(true, "Read", 100)));
            made.onItemValueChanged(e -> changes.add(made.itemToRow(e.getItem().orElseThrow()) + "," + e.getColumn()));
            return made;
        });

        driver.click(list, new Point(18, 12));

        driver.waitUntil("the box is ticked", () -> list.getToggleValue(0, 0));
        assertThat(changes).containsExactly("0,0");
        ui.run(() -> {
            assertThat(list.getColumn(1).getTitle()).isEqualTo("Job");
            assertThat(list.getValue(1, 2)).isEqualTo(100L);
            assertThatThrownBy(() -> list.appendItem(List.of(true))).hasMessageContaining("one for each column");
            assertThatThrownBy(() -> list.setValue(Path.of("x"), 0, 1)).hasMessageContaining("value is a");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aViewIsDestroyedWhileACellIsEdited() {
        destroyInMidEdit(Stage.show(ui, DataViewListCtrl::new));
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aViewFromXrcIsDestroyedWhileACellIsEdited(Scope scope) {
        destroyInMidEdit(Stage.showFromXrc(scope, DataViewListCtrl.class));
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aViewIsDisabledWhileACellIsEdited() {
        DataViewListCtrl list = Stage.show(ui, DataViewListCtrl::new);
        List<String> events = new CopyOnWriteArrayList<>();
        ui.run(() -> {
            list.appendTextColumn("A", DataViewCellMode.EDITABLE);
            list.appendItem(List.of("a"));
            list.onItemEditingDone(e -> events.add("done"));
        });
        driver.type(list, "");
        ui.run(() -> list.editItem(list.rowToItem(0), 0));
        driver.waitForIdle();

        ui.run(() -> list.getParent().disable());

        driver.waitUntil("the edit has ended", () -> events.contains("done"));
    }

    @Test
    void anEditFollowsItsRow() {
        DataViewListCtrl list = Stage.show(ui, DataViewListCtrlTest::fruit);
        driver.type(list, "");
        ui.run(() -> list.editItem(list.rowToItem(1), 0));
        driver.type("x");

        ui.run(() -> list.prependItem(List.of("date")));
        driver.type("\n");

        assertThat(ui.call(() -> IntStream.range(0, 4)
                        .mapToObj(row -> list.getTextValue(row, 0))
                        .toList()))
                .containsExactly("date", "fig", "x", "plum");
    }

    @Test
    void anEditStartsWithItsOwnTextAfterAHandlerHasLetTheViewPaint() {
        DataViewListCtrl list = Stage.show(ui, DataViewListCtrlTest::fruit);
        driver.type(list, "");
        ui.run(() -> {
            list.onItemStartEditing(e -> list.capture().close());
            list.editItem(list.rowToItem(0), 0);
        });

        hands.press("End");
        driver.type("s\n");

        assertThat(ui.call(() -> list.getTextValue(0, 0))).isEqualTo("figs");
    }

    @Test
    void aHandlerOfANewValueStartsTheNextEdit() {
        DataViewListCtrl list = Stage.show(ui, DataViewListCtrlTest::fruit);
        driver.type(list, "");
        ui.run(() -> {
            list.onItemValueChanged(e -> {
                if (list.itemToRow(e.getItem().orElseThrow()) == 0) {
                    list.editItem(list.rowToItem(1), 0);
                }
            });
            list.editItem(list.rowToItem(0), 0);
        });
        driver.type("x");

        hands.click(list, () -> new Point(200, 280));
        driver.type("y\n");

        assertThat(ui.call(() -> list.getTextValue(0, 0) + list.getTextValue(1, 0)))
                .isEqualTo("xy");
    }

    @Test
    void typingStartsNoSearchAfterTheListIsFilledAnew() {
        DataViewListCtrl list = Stage.show(ui, DataViewListCtrlTest::fruit);
        ui.run(() -> {
            list.deleteAllItems();
            list.appendItems(List.of(List.of("kiwi"), List.of("lime"), List.of("pear")));
        });
        selectSecond(list);

        hands.press("p");

        assertThat(ui.call(list::getSelectedRow)).isOne();
    }

    @Test
    void aRowIsDeletedFromItsMenuAndByItsSelection() {
        DataViewListCtrl list = Stage.show(ui, DataViewListCtrlTest::fruit);
        driver.waitForIdle();
        ui.run(() -> list.onItemContextMenu(
                e -> list.deleteItem(list.itemToRow(e.getItem().orElseThrow()))));

        driver.rightClick(
                list, ui.call(() -> list.getItemRect(list.rowToItem(2)).centre()));
        driver.waitUntil("the row has gone", () -> list.getItemCount() == 2);
        ui.run(() -> list.onSelectionChanged(e -> list.deleteAllItems()));
        hands.click(list, () -> list.getItemRect(list.rowToItem(0)).centre());

        driver.waitUntil("all have gone", () -> list.getItemCount() == 0);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void theRowsMayGoWhenThePageKeySelectsOne() {
        DataViewListCtrl list = Stage.show(ui, DataViewListCtrlTest::fruit);
        selectSecond(list);
        ui.run(() -> list.onSelectionChanged(e -> list.deleteAllItems()));

        hands.press("Next");

        driver.waitUntil("all have gone", () -> list.getItemCount() == 0);
    }

    @Test
    void takesWhatWxTakes() {
        ui.run(() -> {
            DataViewListCtrl list = fruit(Stage.panel());
            list.selectRow(0);

            list.setSelections(List.of(ROOT));
            list.appendToggleColumn("Ripe");

            assertThat(list.getSelections()).isEmpty();
            assertThat(list.itemToRow(list.rowToItem(-1))).isEqualTo(-1);
            assertThat(list.getToggleValue(2, 1)).isFalse();
        });
    }

    @Test
    void anEditStaysWithItsRowWhenItsStartInsertsOneAbove() {
        List<Integer> started = new CopyOnWriteArrayList<>();
        DataViewListCtrl list = Stage.show(ui, DataViewListCtrl::new);
        ui.run(() -> {
            list.appendTextColumn("Name", DataViewCellMode.EDITABLE, 90);
            list.appendItem(List.of("edited"));
            list.onItemStartEditing(event -> list.insertItem(0, List.of("new")));
            list.onItemEditingStarted(
                    event -> started.add(list.itemToRow(event.getItem().orElseThrow())));
        });
        hands.click(list, () -> new Point(200, 200));

        // The keys come before the next idle time.
        ui.run(() -> {
            list.editItem(list.rowToItem(0), 0);
            List.of("x", "Return").forEach(new RawInput()::press);
            DisplayServer.catchUp();
        });

        driver.waitUntil(
                "the text is stored",
                () -> List.of(list.getTextValue(0, 0), list.getTextValue(1, 0)).contains("x"));
        assertThat(ui.call(() -> list.getTextValue(0, 0))).isEqualTo("new");
        assertThat(started).containsExactly(1);
    }
}
