package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import wx.core.ReentrantChangeException;
import wx.widgets.data.GridTableBase;

/** A grid with a table of the program's, whose size is the model. */
final class GridTableSubject extends AnyGrid {
    private final class Table extends GridTableBase {
        int rows;
        int columns;
        int typeShift;

        @Override
        public int getNumberRows() {
            return rows;
        }

        @Override
        public int getNumberCols() {
            return columns;
        }

        @Override
        public String getValue(int row, int column) {
            mayMeddle();
            return "1";
        }

        @Override
        public void setValue(int row, int column, String text) {
            assertThat(row).isBetween(0, rows - 1);
            assertThat(column).isBetween(0, columns - 1);
            mayMeddle();
        }

        @Override
        public String getTypeName(int row, int column) {
            mayMeddle();
            return List.of("string", "long", "bool", "double").get((row + column + typeShift) % 4);
        }
    }

    private Table table;

    @Override
    void fill(Random random) {
        var next = new Table();
        next.rows = random.nextInt(9);
        next.columns = 1 + random.nextInt(5);
        grid.setTable(next);
        table = (Table) grid.getTable();
    }

    @Override
    List<Change> tableChanges() {
        Table present = (Table) grid.getTable();
        IntConsumer rows = count -> present.rows += count;
        IntConsumer columns = count -> present.columns += count;
        return List.of(
                change("replace the table", this::fill),
                change("change the types", random -> present.typeShift++),
                change("append rows", random -> resize(rows, 2, () -> present.notifyRowsAppended(2))),
                change("insert a row", random -> resize(rows, 1, () -> present.notifyRowsInserted(row(random), 1))),
                change("delete a row", random -> resize(rows, -1, () -> present.notifyRowsDeleted(row(random), 1))),
                change(
                        "delete the cursor's row",
                        random -> resize(rows, -1, () -> present.notifyRowsDeleted(grid.getGridCursorRow(), 1))),
                change(
                        "insert columns",
                        random -> resize(columns, 2, () -> present.notifyColsInserted(column(random), 2))),
                change(
                        "delete a column",
                        random -> resize(columns, -1, () -> present.notifyColsDeleted(column(random), 1))),
                change("write", random -> grid.setCellValue(row(random), column(random), "0")));
    }

    @Override
    void checkCells(boolean exact) {
        assertThat(grid.getTable()).isSameAs(table);
        assertThat(List.of(grid.getNumberRows(), grid.getNumberCols())).containsExactly(table.rows, table.columns);
    }

    private static void resize(IntConsumer size, int count, Runnable notification) {
        size.accept(count);
        try {
            notification.run();
        } catch (ReentrantChangeException | IndexOutOfBoundsException refused) {
            size.accept(-count);
            throw refused;
        }
    }
}
