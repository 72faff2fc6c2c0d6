package wx.itests.widgets;

import java.util.List;
import wx.core.Ui;
import wx.gdi.Point;
import wx.widgets.TextCtrl;
import wx.widgets.Window;
import wx.widgets.data.Grid;

/** A grid to test, and ways to reach its cells. */
final class Grids {
    private Grids() {}

    static Grid threeByThree(Window parent) {
        var grid = new Grid(parent);
        grid.createGrid(3, 3);
        grid.setCellValues(0, 0, List.of(List.of("a", "b", "c")));
        return grid;
    }

    static Point centreOf(Grid grid, int row, int column) {
        return grid.cellToRect(row, column).centre().plus(new Point(grid.getRowLabelSize(), grid.getColLabelSize()));
    }

    static void typeInto(Hands hands, Grid grid, int row, int column, String text) {
        hands.click(grid, () -> centreOf(grid, row, column));
        hands.press("F2");
        hands.driver().waitUntil("the editor has the focus", () -> Window.findFocus() instanceof TextCtrl);
        hands.driver().type(text);
    }

    static List<Integer> cursorOf(Ui ui, Grid grid) {
        return ui.call(() -> List.of(grid.getGridCursorRow(), grid.getGridCursorCol()));
    }
}
