package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static wx.itests.widgets.Grids.centreOf;
import static wx.itests.widgets.Grids.cursorOf;
import static wx.itests.widgets.Grids.typeInto;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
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

@WxTest
class GridTest {
    private Ui ui;
    private UiDriver driver;
    private Hands hands;

    @BeforeEach
    void takeTools(Ui testUi, UiDriver testDriver) {
        ui = testUi;
        driver = testDriver;
        hands = new Hands(ui, driver);
    }

    @Test
    void aChangeMayDeleteTheRowThatTheCursorWasMovingTo(Scope scope) {
        Grid grid = Stage.showFromXrc(scope, Grid.class);
        ui.run(() -> {
            grid.createGrid(3, 2);
            grid.onCellChanged(e -> grid.deleteRows(e.getRow()));
        });

        typeInto(hands, grid, 2, 0, "x\t");

        driver.waitUntil("the row has gone", () -> grid.getNumberRows() == 2);
        assertThat(cursorOf(ui, grid)).containsExactly(1, 0);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aChangeMayDeleteTheEditorAndTheFrozenWindowThatItCameFrom() {
        Grid grid = Stage.show(ui, Grids::threeByThree);
        ui.run(() -> {
            grid.setColFormatFloat(1, 6, 2);
            grid.freezeTo(1, 2);
            grid.onCellChanged(e -> grid.deleteCols(0, -1));
        });
        ui.run(() -> grid.setCellValue(0, 1, "1"));

        typeInto(hands, grid, 0, 1, "7\n");

        driver.waitUntil("the columns have gone", () -> grid.getNumberCols() == 0);
        hands.press("Down", RawInput.CONTROL);
        ui.run(() -> {
            assertThat(grid.getNumberFrozenCols()).isZero();
            grid.appendCols(5);
            assertThat(grid.getNumberFrozenCols()).isEqualTo(2);
        });
    }

    @Test
    void theSelectionEndsAtTheLastRowThatIsLeft() {
        ui.run(() -> {
            Grid grid = Grids.threeByThree(Stage.panel());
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
            Grid grid = Grids.threeByThree(Stage.panel());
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
        Grid grid = Stage.show(ui, Grids::threeByThree);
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
            Grid made = Grids.threeByThree(new Panel(frame));
            assertThat(made.freezeTo(1, 2)).isTrue();
            assertThat(made.freezeTo(3, 0)).isFalse();
            made.setSize(380, 280);
            return made;
        });

        hands.click(grid, () -> centreOf(grid, 0, 1));

        assertThat(cursorOf(ui, grid)).containsExactly(0, 1);
        assertThat(ui.call(() -> List.of(grid.getNumberFrozenRows(), grid.getNumberFrozenCols())))
                .containsExactly(1, 2);
    }

    @Test
    void theHandlersOfAnEditorMayChooseItButNotMoveItsCursor() {
        Grid grid = Stage.show(ui, Grids::threeByThree);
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
            Grid made = Grids.threeByThree(field.getParent());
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
        assertThat(cursorOf(ui, grid)).containsExactly(0, 0);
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
    void aGridStoresSelectsAndReportsCells() {
        List<List<String>> rows = List.of(List.of("a", "1"), List.of("b", "2"), List.of("😀", "3"));
        ui.run(() -> {
            var grid = new Grid(Stage.panel());
            assertThatThrownBy(() -> grid.getCellValue(0, 0)).hasMessageContaining("no table");
            grid.createGrid(3, 2);
            List<String> events = new ArrayList<>();
            grid.onSelectCell(e -> events.add("cell " + e.getRow() + "," + e.getCol()));
            grid.onRangeSelected(e -> events.add("to row " + e.getBottomRow()));

            grid.setCellValues(0, 0, rows);
            grid.deleteRows(0);
            grid.setGridCursor(1, 1);
            grid.selectBlock(0, 0, 1, 0);
            grid.setColReadOnly(1);

            assertThat(grid.getCellValues()).isEqualTo(rows.subList(1, 3));
            assertThat(grid.getSelectedBlocks()).containsExactly(new GridBlockCoords(0, 0, 1, 0));
            assertThat(grid.isReadOnly(0, 1)).isTrue();
            assertThat(events).contains("cell 1,1", "to row 1");
            assertThatThrownBy(() -> grid.getCellValue(2, 0)).hasMessageContaining("row is 2");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aGridsEditorsShareNoControl() {
        Grid grid = Stage.show(ui, Grid::new);
        ui.run(() -> {
            grid.createGrid(1, 2);
            grid.setColFormatFloat(0);
            grid.setGridCursor(0, 0);
            grid.enableCellEditControl();
            grid.setColFormatFloat(1, 6, 2);
            grid.setGridCursor(0, 1);
            grid.enableCellEditControl();
        });

        assertThat(ui.call(() -> grid.getChildren().stream()
                        .flatMap(part -> part.getChildren().stream())
                        .toList()))
                .filteredOn(TextCtrl.class::isInstance)
                .hasSize(2);
        ui.run(grid::destroy);
        driver.waitForIdle();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void homeAndEndWorkInAWideEditorOfAGridThatDoesNotScrollSideways() {
        Grid grid = Stage.show(ui, Grids::threeByThree);
        ui.run(() -> {
            grid.setColSize(0, 500);
            grid.setScrollLineX(0);
        });
        typeInto(hands, grid, 0, 0, "b");

        hands.press("Home");
        driver.type("a");
        hands.press("End");
        driver.type("c\n");

        driver.waitUntil(
                "the keys have moved the caret", () -> grid.getCellValue(0, 0).equals("abc"));
    }
}
