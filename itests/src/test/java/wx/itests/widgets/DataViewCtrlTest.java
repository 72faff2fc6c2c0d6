package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static wx.widgets.data.DataViewItem.ROOT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.ReentrantChangeException;
import wx.core.Ui;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Window;
import wx.widgets.data.DataViewCellMode;
import wx.widgets.data.DataViewColumn;
import wx.widgets.data.DataViewCtrl;
import wx.widgets.data.DataViewItem;
import wx.widgets.data.DataViewModel;

@WxTest
class DataViewCtrlTest {
    /** An item's parent has its id without the last digit. */
    private static final class Digits extends DataViewModel {
        final Map<DataViewItem, String> names = new LinkedHashMap<>();
        int listings;

        Digits(long... ids) {
            for (long id : ids) {
                names.put(item(id), "item " + id);
            }
        }

        void add(long id) {
            names.put(item(id), "new");
            itemAdded(item(id / 10), item(id));
        }

        void delete(long id) {
            names.remove(item(id));
            itemDeleted(item(id / 10), item(id));
        }

        @Override
        public Object getValue(DataViewItem item, int column) {
            return column == 0 ? names.getOrDefault(item, "") : item.id();
        }

        @Override
        public DataViewItem getParent(DataViewItem item) {
            return item(item.id() / 10);
        }

        @Override
        public boolean isContainer(DataViewItem item) {
            return names.keySet().stream().map(this::getParent).anyMatch(item::equals);
        }

        @Override
        public List<DataViewItem> getChildren(DataViewItem parent) {
            listings++;
            return names.keySet().stream()
                    .filter(item -> getParent(item).equals(parent))
                    .toList();
        }
    }

    private Ui ui;
    private UiDriver driver;
    private Hands hands;

    @BeforeEach
    void takeTools(Ui testUi, UiDriver testDriver) {
        ui = testUi;
        driver = testDriver;
        hands = new Hands(ui, driver);
    }

    private static DataViewItem item(long id) {
        return new DataViewItem(id);
    }

    private static DataViewCtrl view(Window parent, Digits model) {
        var view = new DataViewCtrl(parent, DataViewCtrl.DV_MULTIPLE);
        view.associateModel(model);
        view.appendTextColumn("Name", 0, DataViewCellMode.EDITABLE);
        return view;
    }

    private static List<Long> rowsOf(DataViewCtrl view) {
        view.selectAll();
        return view.getSelections().stream().map(DataViewItem::id).toList();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void itemsComeAndGoInBranchesThatOnlyOneViewOrNoneHasOpened() {
        ui.run(() -> {
            var model = new Digits(1, 11, 111, 1111, 1112, 2, 21, 211, 2111);
            DataViewCtrl opened = view(Stage.panel(), model);
            DataViewCtrl closed = view(Stage.panel(), model);
            opened.expandChildren(item(1));

            model.add(1113);
            model.delete(1111);
            model.add(2112);
            model.delete(2111);

            for (DataViewCtrl view : List.of(opened, closed)) {
                List.of(item(1), item(2)).forEach(view::expandChildren);
                assertThat(rowsOf(view)).containsExactly(1L, 11L, 111L, 1112L, 1113L, 2L, 21L, 211L, 2112L);
            }
        });
    }

    @Test
    void severalItemsMayBeAddedBeforeAnyIsAnnouncedAndToALeaf() {
        ui.run(() -> {
            var model = new Digits(1, 2);
            DataViewCtrl view = view(Stage.panel(), model);
            view.select(item(1));
            List<DataViewItem> added = List.of(item(11), item(12), item(13));

            added.forEach(child -> model.names.put(child, "child"));
            added.forEach(child -> model.itemAdded(item(1), child));

            assertThat(view.getSelections()).containsExactly(item(1));
            view.expand(item(1));
            assertThat(rowsOf(view)).containsExactly(1L, 11L, 12L, 13L, 2L);
        });
    }

    @Test
    void aBranchIsFilledAnewAsItExpands() {
        Digits model = ui.call(() -> new Digits(1, 19, 2));
        DataViewCtrl view = Stage.show(ui, frame -> view(frame, model));
        List<Throwable> refusals = new CopyOnWriteArrayList<>();
        ui.run(() -> view.onItemExpanding(e -> {
            model.delete(19);
            model.add(11);
            model.add(12);
            refusals.add(catchThrowable(() -> model.itemDeleted(ROOT, item(1))));
        }));
        hands.click(view, () -> view.getItemRect(item(1)).centre());

        hands.press("KP_Add");

        assertThat(ui.call(() -> rowsOf(view))).containsExactly(1L, 11L, 12L, 2L);
        assertThat(refusals).singleElement().isInstanceOf(ReentrantChangeException.class);
    }

    @Test
    void aViewHearsOfItsNewSelectionOnceAllViewsHaveLostTheItem() {
        Digits model = ui.call(() -> new Digits(1, 2, 3));
        DataViewCtrl first = Stage.show(ui, frame -> view(frame, model));
        driver.waitForIdle();
        ui.run(() -> {
            DataViewCtrl second = view(Stage.panel(), model);
            first.select(item(1));
            first.onSelectionChanged(e -> model.delete(3));

            model.delete(1);

            assertThat(rowsOf(first)).containsExactly(2L);
            assertThat(rowsOf(second)).containsExactly(2L);
        });
    }

    @Test
    void checkingAnItemDoesNotSearchTheModel() {
        ui.run(() -> {
            var model = new Digits(1, 11, 12, 2);
            DataViewCtrl view = view(Stage.panel(), model);
            view.expand(item(1));
            model.listings = 0;

            view.select(item(12));
            model.itemChanged(item(11));
            model.delete(2);

            assertThat(view.isSelected(item(12))).isTrue();
            assertThatThrownBy(() -> view.select(item(2))).hasMessageContaining("not in the model");
            assertThat(model.listings).isZero();
        });
    }

    @Test
    void containersAndLeavesAreSortedByAColumnThatOnlyLeavesHave() {
        ui.run(() -> {
            var model = new Digits(3, 2, 21, 1);
            DataViewCtrl view = view(Stage.panel(), model);
            view.appendProgressColumn("Number", 1).setSortOrder(true);

            model.resort();

            assertThat(rowsOf(view)).containsExactly(2L, 1L, 3L);
        });
    }

    @Test
    void anOpenBranchStaysWithItsItemWhenTheModelChangesItsOrder() {
        ui.run(() -> {
            var model = new Digits(1, 2, 21, 3);
            DataViewCtrl view = view(Stage.panel(), model);
            view.expand(item(2));

            model.names.put(item(1), model.names.remove(item(1)));
            model.resort();
            assertThat(rowsOf(view)).containsExactly(2L, 21L, 3L, 1L);

            view.getColumn(0).setSortOrder(true);
            model.add(4);
            assertThat(rowsOf(view)).containsExactly(1L, 2L, 21L, 3L, 4L);
        });
    }

    @Test
    void anEditEndsWhenItsRowIsHidden() {
        Digits model = ui.call(() -> new Digits(1, 11));
        DataViewCtrl view = Stage.show(ui, frame -> view(frame, model));
        List<Boolean> cancelled = new ArrayList<>();
        driver.type(view, "");
        ui.run(() -> {
            view.editItem(item(1), 0);
            view.associateModel(model);
            view.editItem(item(11), 0);
        });
        driver.waitForIdle();

        ui.run(() -> {
            view.onItemEditingDone(e -> cancelled.add(e.isEditCancelled()));
            view.collapse(item(1));

            assertThat(cancelled).containsExactly(true);
        });
    }

    @Test
    void aViewWithoutAModelHasNothingToSelectOrSort() {
        ui.run(() -> {
            DataViewCtrl view = view(Stage.panel(), new Digits(1));
            DataViewColumn column = view.getColumn(0);

            view.associateModel(null);

            assertThat(view.getSelections()).isEmpty();
            assertThatThrownBy(() -> column.setSortOrder(true)).hasMessageContaining("no model");
        });
    }
}
