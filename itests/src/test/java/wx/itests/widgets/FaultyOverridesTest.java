package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.data.DataViewColumn;
import wx.widgets.data.DataViewCtrl;
import wx.widgets.data.DataViewItem;
import wx.widgets.data.DataViewModel;
import wx.widgets.data.Grid;
import wx.widgets.data.GridTableBase;

/** wx trusts what models and tables answer. Each of these would crash or hang it. */
@WxTest
@ExtendWith(InChildJvm.class)
class FaultyOverridesTest {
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

    @Test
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
    void aTablesBundleMayStopWhileItsCellIsEdited(Ui ui, UiDriver driver) {
        stopTableInMidEdit(Stage.show(ui, Grid::new), ui, driver);
    }

    @Test
    void soItMayInAGridFromXrc(Scope scope, Ui ui, UiDriver driver) {
        stopTableInMidEdit(Stage.showFromXrc(scope, Grid.class), ui, driver);
    }

    private static void stopTableInMidEdit(Grid grid, Ui ui, UiDriver driver) {
        try (Scope owner = Scope.open("table")) {
            owner.ui()
                    .run(() -> grid.setTable(new GridTableBase() {
                        @Override
                        public int getNumberRows() {
                            return 1;
                        }

                        @Override
                        public int getNumberCols() {
                            return 1;
                        }

                        @Override
                        public String getValue(int row, int column) {
                            return "1";
                        }

                        @Override
                        public void setValue(int row, int column, String text) {}

                        @Override
                        public String getTypeName(int row, int column) {
                            return "long";
                        }
                    }));
            driver.waitForIdle();
            ui.run(() -> grid.setGridCursor(0, 0));
            ui.run(grid::enableCellEditControl);
            assertThat(ui.call(grid::isCellEditControlEnabled)).isTrue();
        }

        ui.run(() -> grid.enableCellEditControl(false));

        assertThat(ui.call(() -> grid.getCellValue(0, 0))).isEmpty();
    }
}
