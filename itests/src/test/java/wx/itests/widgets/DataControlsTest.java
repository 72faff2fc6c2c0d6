package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.gdi.Point;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Frame;
import wx.widgets.Window;
import wx.widgets.data.DataViewCellMode;
import wx.widgets.data.DataViewCtrl;
import wx.widgets.data.DataViewListCtrl;
import wx.widgets.data.Grid;
import wx.widgets.data.GridBlockCoords;
import wx.widgets.data.ListColumnFormat;
import wx.widgets.data.ListCtrl;
import wx.widgets.data.TreeCtrl;
import wx.widgets.data.TreeItem;

@WxTest
class DataControlsTest {
    private static final List<List<String>> ROWS = List.of(List.of("a", "1"), List.of("b", "2"), List.of("😀", "3"));

    private static ListCtrl list(Window parent) {
        var list = new ListCtrl(parent, ListCtrl.LC_REPORT | ListCtrl.LC_NO_HEADER);
        list.appendColumn("Name");
        list.appendColumn("Count", ListColumnFormat.RIGHT);
        list.appendItems(ROWS);
        return list;
    }

    @Test
    void aListTakesAndGivesItsRowsInBulk(Ui ui) {
        ui.run(() -> {
            ListCtrl list = list(Stage.panel());
            list.setItemData(1, Long.MAX_VALUE);

            assertThat(list.getItems()).isEqualTo(ROWS);
            assertThat(list.getItemData(list.findItem(-1, "b"))).isEqualTo(Long.MAX_VALUE);
            assertThatThrownBy(() -> list.appendItems(List.of(List.of("x"), List.of("1", "2", "3"))))
                    .hasMessageContaining("rows");

            list.sortItems(Comparator.comparing((Integer index) -> -list.getItemData(index)));

            assertThat(list.getItems()).containsExactly(ROWS.get(1), ROWS.get(0), ROWS.get(2));
            assertThat(list.getItemData(0)).isEqualTo(Long.MAX_VALUE);
        });
    }

    @Test
    void aListMayBeEmptiedOnActivationButNotOnSelection(Ui ui, UiDriver driver) {
        List<String> refusals = new CopyOnWriteArrayList<>();
        ListCtrl list = Stage.show(ui, DataControlsTest::list);
        ui.run(() -> {
            list.onItemSelected(e -> refusals.add(e.getText() + ": " + catchThrowable(list::deleteAllItems)));
            list.onItemActivated(e -> list.deleteAllItems());
        });

        driver.doubleClick(list, ui.call(() -> list.getItemRect(1).position().plus(new Point(8, 8))));

        driver.waitUntil("the list is empty", list::isEmpty);
        assertThat(refusals).singleElement().asString().startsWith("b: ").contains("post a task");
    }

    @Test
    void aTreeSortsAndSelectsSeveralItems(Ui ui) {
        ui.run(() -> {
            var tree = new TreeCtrl(Stage.panel(), TreeCtrl.TR_MULTIPLE | TreeCtrl.TR_HIDE_ROOT);
            TreeItem root = tree.addRoot("root");
            List<TreeItem> items = tree.appendItems(root, List.of("c", "a", "b"));

            tree.sortChildren(root);
            tree.selectItem(items.get(0));
            tree.selectItem(items.get(1));

            assertThat(tree.getItemChildren(root)).map(tree::getItemText).containsExactly("a", "b", "c");
            assertThat(tree.getSelections()).containsExactly(items.get(1), items.get(0));
            assertThatThrownBy(() -> tree.expand(root)).hasMessageContaining("hidden root");
        });
    }

    @Test
    void aTreeReportsEachDeletionOnceWhileTheItemIsWhole(Ui ui) {
        ui.run(() -> {
            var tree = new TreeCtrl(Stage.panel());
            TreeItem branch = tree.appendItem(tree.addRoot("root"), "branch");
            tree.appendItems(branch, List.of("a", "b"));
            List<String> deleted = new ArrayList<>();
            tree.onDeleteItem(e -> deleted.add(tree.getItemText(e.getItem().orElseThrow())));

            tree.delete(branch);

            assertThat(deleted).containsExactly("a", "b", "branch");
            assertThat(tree.contains(branch)).isFalse();
        });
    }

    @Test
    void aDataListStoresTypedCellsAndReportsAToggle(Ui ui, UiDriver driver) {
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
    void aGridStoresSelectsAndReportsCells(Ui ui) {
        ui.run(() -> {
            var grid = new Grid(Stage.panel());
            assertThatThrownBy(() -> grid.getCellValue(0, 0)).hasMessageContaining("no table");
            grid.createGrid(3, 2);
            List<String> events = new ArrayList<>();
            grid.onSelectCell(e -> events.add("cell " + e.getRow() + "," + e.getCol()));
            grid.onRangeSelected(e -> events.add("to row " + e.getBottomRow()));

            grid.setCellValues(0, 0, ROWS);
            grid.deleteRows(0);
            grid.setGridCursor(1, 1);
            grid.selectBlock(0, 0, 1, 0);
            grid.setColReadOnly(1);

            assertThat(grid.getCellValues()).isEqualTo(ROWS.subList(1, 3));
            assertThat(grid.getSelectedBlocks()).containsExactly(new GridBlockCoords(0, 0, 1, 0));
            assertThat(grid.isReadOnly(0, 1)).isTrue();
            assertThat(events).contains("cell 1,1", "to row 1");
            assertThatThrownBy(() -> grid.getCellValue(2, 0)).hasMessageContaining("row is 2");
        });
    }

    @Test
    void aTreeRefusesStaleForgedAndForeignItems(Ui ui) {
        ui.run(() -> {
            var frame = new Frame(null, "Trees");
            var tree = new TreeCtrl(frame);
            TreeItem root = tree.addRoot("root");
            TreeItem gone = tree.appendItem(root, "gone");
            TreeItem kept = tree.appendItem(root, "kept");
            tree.delete(gone);

            assertThat(tree.getItemChildren(root)).containsExactly(kept);
            for (TreeItem bad : List.of(gone, new TreeItem(-5), new TreeCtrl(frame).addRoot("other"))) {
                assertThatThrownBy(() -> tree.getItemText(bad)).hasMessageContaining("not from this tree");
            }
        });
    }

    @Test
    void aTreeHandlerMayAddItemsButNotDeleteItsOwn(Ui ui) {
        ui.run(() -> {
            var tree = new TreeCtrl(new Frame(null, "Lazy"));
            TreeItem root = tree.addRoot("root");
            tree.setItemHasChildren(root);
            tree.onItemExpanding(e -> {
                tree.appendItem(e.getItem().orElseThrow(), "late");
                assertThatThrownBy(() -> tree.delete(root)).hasMessageContaining("post a task");
            });

            tree.expand(root);

            assertThat(tree.getItemChildren(root)).map(tree::getItemText).containsExactly("late");
        });
    }
}
