package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static wx.itests.widgets.Grids.cursorOf;
import static wx.itests.widgets.Grids.typeInto;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.data.Grid;
import wx.widgets.data.GridTableBase;

@WxTest
class GridTableTest {
    private static final class Products extends GridTableBase {
        final List<String> written = new CopyOnWriteArrayList<>();
        int rows = 1_000_000;

        @Override
        public int getNumberRows() {
            return rows;
        }

        @Override
        public int getNumberCols() {
            return 3;
        }

        @Override
        public String getValue(int row, int column) {
            return Integer.toString(row * column);
        }

        @Override
        public void setValue(int row, int column, String text) {
            written.add(row + "," + column + "=" + text);
        }

        @Override
        public String getColLabelValue(int column) {
            return "[" + super.getColLabelValue(column) + "]";
        }
    }

    private static final class Words extends GridTableBase {
        final List<String> rows;

        Words(String... words) {
            rows = new ArrayList<>(List.of(words));
        }

        @Override
        public int getNumberRows() {
            return rows.size();
        }

        @Override
        public int getNumberCols() {
            return 1;
        }

        @Override
        public String getValue(int row, int column) {
            return rows.get(row);
        }

        @Override
        public void setValue(int row, int column, String text) {
            rows.set(row, text);
            if (text.isEmpty()) {
                rows.remove(row);
                notifyRowsDeleted(row, 1);
            }
        }
    }

    private static final class OneCell extends GridTableBase {
        String type;

        OneCell(String type) {
            this.type = type;
        }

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
            return type;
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

    private void stopTableInMidEdit(Grid grid) {
        try (Scope owner = Scope.open("table")) {
            owner.ui().run(() -> grid.setTable(new OneCell("long")));
            driver.waitForIdle();
            ui.run(() -> grid.setGridCursor(0, 0));
            ui.run(grid::enableCellEditControl);
            assertThat(ui.call(grid::isCellEditControlEnabled)).isTrue();
        }

        ui.run(() -> grid.enableCellEditControl(false));

        assertThat(ui.call(() -> grid.getCellValue(0, 0))).isEmpty();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aTablesBundleMayStopWhileItsCellIsEdited() {
        stopTableInMidEdit(Stage.show(ui, Grid::new));
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aTablesBundleMayStopWhileItsCellIsEditedInAGridFromXrc(Scope scope) {
        stopTableInMidEdit(Stage.showFromXrc(scope, Grid.class));
    }

    @Test
    void aGridReadsAndWritesItsTable() {
        Products table = ui.call(Products::new);
        Grid grid = Stage.show(ui, frame -> {
            var made = new Grid(frame);
            made.setTable(table);
            return made;
        });

        driver.click(ui.call(grid::getGridWindow), new Point(10, 10));
        driver.type("42\n");

        driver.waitUntil("the edit reaches the table", () -> table.written.contains("0,0=42"));
        ui.run(() -> {
            assertThat(grid.getTable()).isSameAs(table);
            assertThat(grid.getCellValue(999_999, 2)).isEqualTo("1999998");
            assertThat(grid.getColLabelValue(1)).isEqualTo("[B]");
            table.rows -= 10;
            table.notifyRowsDeleted(0, 10);
            assertThat(grid.getNumberRows()).isEqualTo(999_990);
            assertThatThrownBy(table::close).hasMessageContaining("belongs to another object");
            grid.destroy();
        });
        driver.waitUntil("the grid deletes its table", table::isDestroyed);
    }

    @Test
    void anEditStaysWithItsCellWhileTheTableChanges() {
        Words table = ui.call(() -> new Words("a", "b"));
        Grid grid = Stage.show(ui, Grid::new);
        ui.run(() -> grid.setTable(table));
        typeInto(hands, grid, 1, 0, "x");

        ui.run(() -> {
            table.rows.add("last");
            table.notifyRowsAppended(1);
        });
        driver.type("y");
        ui.run(() -> {
            table.rows.add(0, "first");
            table.notifyRowsInserted(0, 1);
        });

        assertThat(ui.call(() -> List.copyOf(table.rows))).containsExactly("first", "a", "xy", "last");
        typeInto(hands, grid, 0, 0, "lost");
        ui.run(() -> {
            table.rows.remove(0);
            table.notifyRowsDeleted(0, 1);
            assertThat(grid.isCellEditControlEnabled()).isFalse();
            assertThat(table.rows).containsExactly("a", "xy", "last");
        });
    }

    @Test
    void aTableMayDeleteTheRowThatIsWrittenTo() {
        ui.run(() -> {
            var grid = new Grid(Stage.panel());
            grid.setTable(new Words("a", "b"));

            grid.setCellValues(0, 0, List.of(List.of(""), List.of("beyond")));

            assertThat(grid.getCellValues()).containsExactly(List.of("b"));
        });
    }

    @Test
    void anotherTableGetsNothingStaleFromTheLast() {
        ui.run(() -> {
            Grid grid = Grids.threeByThree(Stage.panel());
            grid.setGridCursor(2, 2);
            grid.setColPos(2, 0);
            grid.setReadOnly(0, 0);
            assertThat(grid.isReadOnly(0, 0)).isTrue();

            grid.setTable(new Words("a", "b"));

            assertThat(grid.isReadOnly(0, 0)).isFalse();
            assertThat(cursorOf(ui, grid)).containsExactly(1, 0);
            assertThat(grid.getColAt(0)).isZero();
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aGridCanEndInAnEditDuringWhichTheCellHasChangedItsType() {
        OneCell table = ui.call(() -> new OneCell("string"));
        Grid edited = Stage.show(ui, Grid::new);
        ui.run(() -> edited.setTable(table));
        driver.waitForIdle();

        ui.run(() -> {
            table.type = "long";
            edited.enableCellEditControl();
            assertThat(edited.isCellEditControlEnabled()).isTrue();
            table.type = "double";
            edited.destroy();
        });

        assertThat(edited.isDestroyed()).isTrue();
    }
}
