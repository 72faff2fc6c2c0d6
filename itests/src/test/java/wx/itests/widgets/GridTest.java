package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.ReentrantChangeException;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Point;
import wx.gdi.Rect;
import wx.itests.support.InChildJvm;
import wx.itests.support.RawInput;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.ComboBox;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;
import wx.widgets.Window;
import wx.widgets.data.Grid;
import wx.widgets.data.GridBlockCoords;
import wx.widgets.data.GridSelectionMode;
import wx.widgets.data.GridTableBase;

@WxTest
class GridTest {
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

    private Ui ui;
    private UiDriver driver;
    private Hands hands;

    @BeforeEach
    void takeTools(Ui testUi, UiDriver testDriver) {
        ui = testUi;
        driver = testDriver;
        hands = new Hands(ui, driver);
    }

    private static Grid grid(Window parent) {
        var grid = new Grid(parent);
        grid.createGrid(3, 3);
        grid.setCellValues(0, 0, List.of(List.of("a", "b", "c")));
        return grid;
    }

    private static Point centreOf(Grid grid, int row, int column) {
        return grid.cellToRect(row, column).centre().plus(new Point(grid.getRowLabelSize(), grid.getColLabelSize()));
    }

    private void typeInto(Grid grid, int row, int column, String text) {
        hands.click(grid, () -> centreOf(grid, row, column));
        hands.press("F2");
        driver.waitUntil("the editor has the focus", () -> Window.findFocus() instanceof TextCtrl);
        driver.type(text);
    }

    private List<Integer> cursorOf(Grid grid) {
        return ui.call(() -> List.of(grid.getGridCursorRow(), grid.getGridCursorCol()));
    }

    @Test
    void aChangeMayDeleteTheRowThatTheCursorWasMovingTo(Scope scope) {
        Grid grid = Stage.showFromXrc(scope, Grid.class);
        ui.run(() -> {
            grid.createGrid(3, 2);
            grid.onCellChanged(e -> grid.deleteRows(e.getRow()));
        });

        typeInto(grid, 2, 0, "x\t");

        driver.waitUntil("the row has gone", () -> grid.getNumberRows() == 2);
        assertThat(cursorOf(grid)).containsExactly(1, 0);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aChangeMayDeleteTheEditorAndTheFrozenWindowThatItCameFrom() {
        Grid grid = Stage.show(ui, GridTest::grid);
        ui.run(() -> {
            grid.setColFormatFloat(1, 6, 2);
            grid.freezeTo(1, 2);
            grid.onCellChanged(e -> grid.deleteCols(0, -1));
        });
        ui.run(() -> grid.setCellValue(0, 1, "1"));

        typeInto(grid, 0, 1, "7\n");

        driver.waitUntil("the columns have gone", () -> grid.getNumberCols() == 0);
        hands.press("Down", RawInput.CONTROL);
        ui.run(() -> {
            assertThat(grid.getNumberFrozenCols()).isZero();
            grid.appendCols(5);
            assertThat(grid.getNumberFrozenCols()).isEqualTo(2);
        });
    }

    @Test
    void anEditStaysWithItsCellWhileTheTableChanges() {
        Words table = ui.call(() -> new Words("a", "b"));
        Grid grid = Stage.show(ui, Grid::new);
        ui.run(() -> grid.setTable(table));
        typeInto(grid, 1, 0, "x");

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
        typeInto(grid, 0, 0, "lost");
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
            Grid grid = grid(Stage.panel());
            grid.setGridCursor(2, 2);
            grid.setColPos(2, 0);
            grid.setReadOnly(0, 0);
            assertThat(grid.isReadOnly(0, 0)).isTrue();

            grid.setTable(new Words("a", "b"));

            assertThat(grid.isReadOnly(0, 0)).isFalse();
            assertThat(cursorOf(grid)).containsExactly(1, 0);
            assertThat(grid.getColAt(0)).isZero();
        });
    }

    @Test
    void theSelectionEndsAtTheLastRowThatIsLeft() {
        ui.run(() -> {
            Grid grid = grid(Stage.panel());
            grid.setSelectionMode(GridSelectionMode.ROWS);
            grid.selectAll();

            grid.deleteRows(1, 99);
            grid.appendCols();

            assertThat(grid.getSelectedBlocks()).containsExactly(new GridBlockCoords(0, 0, 0, 3));
        });
    }

    @Test
    void movedColumnsKeepTheirOrderAndLabelsAsOthersComeAndGo() {
        ui.run(() -> {
            Grid grid = grid(Stage.panel());
            grid.setColLabelValue(0, "Mine");
            grid.insertCols(2);
            grid.setColPos(3, 0);
            grid.setColSize(1, 33);

            grid.deleteCols(0, 2);

            assertThat(IntStream.range(0, 2).map(grid::getColAt)).containsExactly(0, 1);
            assertThat(grid.getCellValues().get(0)).containsExactly("b", "");
            assertThat(grid.getColSize(0)).isEqualTo(33);
        });
    }

    @Test
    void aRowMayGoWhileItIsResized() {
        Grid grid = Stage.show(ui, GridTest::grid);
        Rect last = ui.call(() -> grid.cellToRect(2, 0));
        hands.pointAt(grid, () -> new Point(10, grid.getColLabelSize() + last.y() + last.height()));
        hands.holdButton(true);
        assertThat(ui.call(Window::getCapture)).isNotNull();

        ui.run(() -> grid.deleteRows(1, 2));

        assertThat(ui.call(Window::getCapture)).isNull();
        hands.holdButton(false);
    }

    @Test
    void cellsAreFrozenBeforeTheFirstLayout() {
        Grid grid = Stage.show(ui, frame -> {
            Grid made = grid(new Panel(frame));
            assertThat(made.freezeTo(1, 2)).isTrue();
            assertThat(made.freezeTo(3, 0)).isFalse();
            made.setSize(380, 280);
            return made;
        });

        hands.click(grid, () -> centreOf(grid, 0, 1));

        assertThat(cursorOf(grid)).containsExactly(0, 1);
        assertThat(ui.call(() -> List.of(grid.getNumberFrozenRows(), grid.getNumberFrozenCols())))
                .containsExactly(1, 2);
    }

    @Test
    void theHandlersOfAnEditorMayChooseItButNotMoveItsCursor() {
        Grid grid = Stage.show(ui, GridTest::grid);
        List<Throwable> refusals = new ArrayList<>();
        ui.run(() -> {
            grid.onEditorShown(e -> grid.setColChoices(e.getCol(), List.of("yes", "no")));
            grid.onEditorHidden(e -> {
                grid.autoSizeColumn(0);
                refusals.add(catchThrowable(() -> grid.setGridCursor(2, 2)));
            });
        });
        hands.click(grid, () -> centreOf(grid, 1, 1));

        hands.press("x");

        driver.find(ComboBox.class);
        ui.run(() -> {
            grid.enableCellEditControl(false);
            assertThat(refusals).singleElement().isInstanceOf(ReentrantChangeException.class);
        });
    }

    @Test
    void aClickIntoTheGridLetsTheControlThatLosesTheFocusChangeIt() {
        TextCtrl field = Stage.show(ui, frame -> new TextCtrl(new Panel(frame)));
        Grid grid = ui.call(() -> {
            Grid made = grid(field.getParent());
            made.setSize(0, 50, 380, 200);
            return made;
        });
        driver.type(field, "");
        ui.run(() -> field.onKillFocus(e -> {
            e.skip();
            grid.deleteRows(1, -1);
        }));

        hands.click(grid, () -> centreOf(grid, 2, 2));

        driver.waitUntil("the rows have gone", () -> grid.getNumberRows() == 1);
        assertThat(cursorOf(grid)).containsExactly(0, 0);
    }

    @Test
    void takesWhatWxTakes() {
        ui.run(() -> {
            var grid = new Grid(Stage.panel());
            grid.setRowLabelSize(25);
            assertThat(List.of(grid.getRowLabelSize(), grid.getNumberRows())).containsExactly(25, 0);
            assertThatThrownBy(grid::appendRows).hasMessageContaining("no table");
            grid.createGrid(0, 1);

            grid.deleteRows(0, grid.getNumberRows());
            grid.insertRows(7, 2);
            grid.setSortingColumn(-1);
            grid.makeCellVisible(1, -1);

            assertThat(grid.getNumberRows()).isEqualTo(2);
            assertThat(grid.isInSelection(-1, -1)).isFalse();
            assertThat(grid.cellToRect(2, 0).x()).isEqualTo(-1);
        });
    }

    @Test
    void manyColumnsAreInsertedBetweenCellsThatStayAsTheyWere() {
        ui.run(() -> {
            var wide = new Grid(Stage.panel());
            wide.createGrid(2, 3);
            wide.setCellValue(0, 0, "before");
            wide.setCellValue(1, 2, "after");
            wide.setReadOnly(1, 2, true);
            wide.setRowLabelValue(1, "row");
            wide.setColLabelValue(2, "column");

            wide.insertCols(1, 100);

            assertThat(List.of(wide.getNumberRows(), wide.getNumberCols())).containsExactly(2, 103);
            assertThat(List.of(wide.getCellValue(0, 0), wide.getCellValue(1, 2), wide.getCellValue(1, 102)))
                    .containsExactly("before", "", "after");
            assertThat(List.of(wide.getRowLabelValue(1), wide.getColLabelValue(102)))
                    .containsExactly("row", "column");
            assertThat(wide.isReadOnly(1, 102)).isTrue();
        });
    }

    @Test
    void itCanBeDestroyedWhileTheUserDragsASelection() {
        Grid dragged = Stage.show(ui, Grid::new);
        ui.run(() -> dragged.createGrid(5, 3));
        hands.pointAt(dragged, () -> new Point(110, 45));
        hands.holdButton(true);
        hands.pointAt(dragged, () -> new Point(150, 70));
        hands.pointAt(dragged, () -> new Point(200, 90));

        try {
            ui.run(dragged::destroy);
        } finally {
            hands.holdButton(false);
        }

        assertThat(dragged.isDestroyed()).isTrue();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void anEditorThatAClickIsOpeningStaysWhereverTheFocusGoes() {
        List<Throwable> outcomes = new CopyOnWriteArrayList<>();
        Grid clicked = Stage.show(ui, Grid::new);
        ui.run(() -> clicked.createGrid(5, 3));
        hands.click(clicked, () -> new Point(110, 70));
        ui.run(() -> clicked.getChildren()
                .forEach(part -> part.onKillFocus(event -> {
                    event.skip();
                    if (clicked.isCellEditControlEnabled() && outcomes.isEmpty()) {
                        outcomes.add(null);
                        clicked.setFocus();
                        outcomes.set(0, catchThrowable(() -> clicked.setColFormatBool(0)));
                    }
                })));

        hands.click(clicked, () -> new Point(130, 70));

        assertThat(outcomes).singleElement().isInstanceOf(ReentrantChangeException.class);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void itCanEndInAnEditDuringWhichTheCellHasChangedItsType() {
        var type = new AtomicReference<>("string");
        Grid edited = Stage.show(ui, Grid::new);
        ui.run(() -> edited.setTable(new GridTableBase() {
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
                return type.get();
            }
        }));
        driver.waitForIdle();

        ui.run(() -> {
            type.set("long");
            edited.enableCellEditControl();
            assertThat(edited.isCellEditControlEnabled()).isTrue();
            type.set("double");
            edited.destroy();
        });

        assertThat(edited.isDestroyed()).isTrue();
    }
}
