package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.widgets.Window;
import wx.widgets.data.Grid;
import wx.widgets.data.GridBlockCoords;
import wx.widgets.data.GridSelectionMode;

/** What holds of a grid, and can be done to it, whichever table it has. */
abstract class AnyGrid extends Subject {
    private static final int COLUMN_WIDTH = 50;
    private static final int LABEL_WIDTH = 30;

    Grid grid;

    abstract void fill(Random random);

    abstract List<Change> tableChanges();

    abstract void checkCells(boolean exact);

    @Override
    final Window make(Window parent, Random random) {
        grid = new Grid(parent);
        grid.setRowLabelSize(LABEL_WIDTH);
        grid.setDefaultColSize(COLUMN_WIDTH);
        fill(random);
        grid.setSelectionMode(pick(List.of(GridSelectionMode.values()), random));
        grid.enableDragColMove(random.nextInt(3) == 0);
        grid.enableDragCell(random.nextInt(4) == 0);
        return grid;
    }

    @Override
    final List<Change> changes() {
        return Stream.concat(
                        tableChanges().stream(),
                        Stream.of(
                                change("move the cursor", random -> grid.goToCell(row(random), column(random))),
                                change("move down", random -> grid.moveCursorDown(random.nextBoolean())),
                                change("edit", random -> grid.enableCellEditControl()),
                                change("end the edit", random -> grid.enableCellEditControl(false)),
                                change("save the edit", random -> grid.saveEditControlValue()),
                                change("select", this::select),
                                change("freeze", random -> grid.freezeTo(random.nextInt(3), random.nextInt(3))),
                                change("move a column", random -> grid.setColPos(column(random), column(random))),
                                change("hide a column", random -> grid.hideCol(column(random))),
                                change("fit a column", random -> grid.autoSizeColumn(column(random))),
                                change("resize a row", random -> grid.setRowSize(row(random), 40)),
                                change("span", random -> grid.setCellSize(row(random), column(random), 2, 2)),
                                change("format a column", this::format)))
                .toList();
    }

    @Override
    final Point place(Size size, Random random) {
        return random.nextInt(6) == 0
                ? new Point(LABEL_WIDTH + COLUMN_WIDTH * (1 + random.nextInt(3)), random.nextInt(60))
                : super.place(size, random);
    }

    @Override
    final void check(boolean exact) {
        int rows = grid.getNumberRows();
        int columns = grid.getNumberCols();
        if (rows == 0 || columns == 0) {
            assertThat(List.of(grid.getGridCursorRow(), grid.getGridCursorCol()))
                    .containsOnly(-1);
            assertThat(grid.isCellEditControlEnabled()).isFalse();
        } else {
            assertThat(grid.getGridCursorRow()).isBetween(0, rows - 1);
            assertThat(grid.getGridCursorCol()).isBetween(0, columns - 1);
        }
        assertThat(grid.getNumberFrozenRows()).isLessThan(Math.max(1, rows));
        assertThat(grid.getNumberFrozenCols()).isLessThan(Math.max(1, columns));
        for (GridBlockCoords block : grid.getSelectedBlocks()) {
            assertThat(block.bottomRow()).isBetween(block.topRow(), rows - 1);
            assertThat(block.rightColumn()).isBetween(block.leftColumn(), columns - 1);
        }
        assertThat(IntStream.range(0, columns).map(grid::getColAt).sorted().toArray())
                .isEqualTo(IntStream.range(0, columns).toArray());
        checkCells(exact);
    }

    final int row(Random random) {
        return random.nextInt(Math.max(1, grid.getNumberRows()));
    }

    final int column(Random random) {
        return random.nextInt(Math.max(1, grid.getNumberCols()));
    }

    private void select(Random random) {
        grid.selectBlock(row(random), column(random), row(random), column(random), random.nextBoolean());
    }

    private void format(Random random) {
        int column = column(random);
        switch (random.nextInt(4)) {
            case 0 -> grid.setColFormatBool(column);
            case 1 -> grid.setColFormatFloat(column, 6, 2);
            case 2 -> grid.setColReadOnly(column, random.nextBoolean());
            default -> grid.setColChoices(column, List.of("1", "0"), random.nextBoolean());
        }
    }

    /** The editors of numbers and ticks complain of a cell's text, and then start from nothing. */
    @Override
    final boolean tolerates(String assertion) {
        return assertion.contains("grideditors.cpp") && assertion.contains("value");
    }
}
