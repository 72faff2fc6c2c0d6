package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A grid that stores its cells. The model is their text. */
final class GridSubject extends AnyGrid {
    private final List<List<String>> cells = new ArrayList<>();
    private boolean wasEditing;

    @Override
    void fill(Random random) {
        grid.createGrid(5, 4);
        takeOverCells();
    }

    @Override
    List<Change> tableChanges() {
        return List.of(
                change("insert rows", random -> insertRows(row(random), 1 + random.nextInt(3))),
                change("append rows", random -> {
                    grid.appendRows(2);
                    cells.addAll(emptyRows(2));
                }),
                change("delete rows", random -> deleteRows(row(random), 1 + random.nextInt(3))),
                change("delete the cursor's row", random -> deleteRows(grid.getGridCursorRow(), 1)),
                change("insert columns", random -> {
                    int column = column(random);
                    grid.insertCols(column, 2);
                    cells.forEach(row -> row.addAll(column, List.of("", "")));
                }),
                change("delete columns", random -> deleteColumns(column(random), 1 + random.nextInt(2))),
                change("label a column", random -> grid.setColLabelValue(column(random), "Z")),
                change("write", random -> {
                    int row = row(random);
                    int column = column(random);
                    String text = Integer.toString(random.nextInt(100));
                    grid.setCellValue(row, column, text);
                    cells.get(row).set(column, text);
                }));
    }

    @Override
    void checkCells(boolean exact) {
        // Many changes save what the user has typed.
        if (exact && !wasEditing) {
            assertThat(grid.getCellValues()).isEqualTo(cells);
        }
        wasEditing = grid.isCellEditControlEnabled();
        takeOverCells();
    }

    private void takeOverCells() {
        cells.clear();
        grid.getCellValues().forEach(row -> cells.add(new ArrayList<>(row)));
    }

    private List<List<String>> emptyRows(int count) {
        return IntStream.range(0, count)
                .<List<String>>mapToObj(row -> new ArrayList<>(Collections.nCopies(grid.getNumberCols(), "")))
                .toList();
    }

    private void insertRows(int row, int count) {
        grid.insertRows(row, count);
        cells.addAll(row, emptyRows(count));
    }

    private void deleteRows(int row, int count) {
        grid.deleteRows(row, count);
        cells.subList(row, Math.min(cells.size(), row + count)).clear();
    }

    private void deleteColumns(int position, int count) {
        List<Integer> columns = IntStream.range(position, Math.min(grid.getNumberCols(), position + count))
                .mapToObj(grid::getColAt)
                .sorted(Collections.reverseOrder())
                .toList();
        grid.deleteCols(position, count);
        for (int column : columns) {
            cells.forEach(row -> row.remove(column));
        }
    }
}
