package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.data.DataViewColumn;
import wx.widgets.data.DataViewCtrl;
import wx.widgets.data.DataViewItem;
import wx.widgets.data.DataViewModel;

@WxTest
class DataViewModelTest {
    private static final class Numbers extends DataViewModel {
        LongUnaryOperator parents = id -> 0;
        ToIntBiFunction<Long, Long> order = Long::compare;

        @Override
        public Object getValue(DataViewItem item, int column) {
            return Long.toString(item.id());
        }

        @Override
        public DataViewItem getParent(DataViewItem item) {
            return new DataViewItem(parents.applyAsLong(item.id()));
        }

        @Override
        public boolean isContainer(DataViewItem item) {
            return item.equals(DataViewItem.ROOT);
        }

        @Override
        public List<DataViewItem> getChildren(DataViewItem parent) {
            return IntStream.range(1, 200).mapToObj(DataViewItem::new).toList();
        }

        @Override
        public int compare(DataViewItem first, DataViewItem second, int column, boolean ascending) {
            return order.applyAsInt(first.id(), second.id());
        }
    }

    private static DataViewCtrl sortedView(Ui ui, Numbers model) {
        return Stage.show(ui, frame -> {
            var view = new DataViewCtrl(frame);
            view.associateModel(model);
            DataViewColumn column = view.appendTextColumn("Number", 0);
            column.setSortable(true);
            column.setSortOrder(true);
            return view;
        });
    }

    private static final class Family extends DataViewModel {
        final Map<Long, Long> parents = new TreeMap<>(Map.of(1L, 0L, 2L, 1L, 3L, 1L));
        final Set<Long> painted = new HashSet<>();

        @Override
        public Object getValue(DataViewItem item, int column) {
            painted.add(item.id());
            return "Member " + item.id();
        }

        @Override
        public DataViewItem getParent(DataViewItem item) {
            return new DataViewItem(parents.getOrDefault(item.id(), 0L));
        }

        @Override
        public boolean isContainer(DataViewItem item) {
            return item.id() <= 1;
        }

        @Override
        public List<DataViewItem> getChildren(DataViewItem parent) {
            return parents.keySet().stream()
                    .filter(id -> parents.get(id) == parent.id())
                    .map(DataViewItem::new)
                    .toList();
        }
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void comparisonsMayContradictEachOther(Ui ui, UiDriver driver) {
        Numbers model = ui.call(Numbers::new);
        DataViewCtrl view = sortedView(ui, model);
        driver.waitUntil("the least is first", () -> view.getTopItem().equals(Optional.of(new DataViewItem(1))));

        ui.run(() -> {
            model.order = (first, second) -> -1;
            model.resort();
            model.order = (first, second) -> Long.compare(second, first);
            model.resort();
        });

        driver.waitUntil("the greatest is first", () -> view.getTopItem().equals(Optional.of(new DataViewItem(199))));
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void anItemMayBeItsOwnParent(Ui ui) {
        Numbers model = ui.call(Numbers::new);
        DataViewCtrl view = sortedView(ui, model);

        ui.run(() -> {
            view.select(new DataViewItem(2));
            model.parents = id -> id;

            assertThat(view.capture().getWidth()).isPositive();
            assertThatThrownBy(() -> view.select(new DataViewItem(200))).hasMessageContaining("not in the model");
        });
    }

    @Test
    void aDataViewShowsItsModelAndFollowsItsChanges(Ui ui, UiDriver driver) {
        Family model = ui.call(Family::new);
        DataViewCtrl view = Stage.show(ui, frame -> {
            var made = new DataViewCtrl(frame);
            made.associateModel(model);
            made.appendTextColumn("Name", 0);
            made.expand(new DataViewItem(1));
            return made;
        });
        driver.waitUntil("the children are painted", () -> model.painted.containsAll(Set.of(1L, 2L, 3L)));

        ui.run(() -> {
            var added = new DataViewItem(4);
            assertThat(view.getModel()).isSameAs(model);
            assertThatThrownBy(() -> view.select(added)).hasMessageContaining("item is not in the model");
            model.parents.put(4L, 1L);
            model.itemAdded(new DataViewItem(1), added);
            view.select(added);
            assertThat(view.getSelection()).contains(added);
            model.parents.remove(4L);
            model.itemDeleted(new DataViewItem(1), added);
            assertThat(view.getSelections()).doesNotContain(added);
        });
    }
}
