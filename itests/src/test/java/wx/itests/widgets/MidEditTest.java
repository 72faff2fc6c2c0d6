package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.ReentrantChangeException;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.TextCtrl;
import wx.widgets.data.DataViewCellMode;
import wx.widgets.data.DataViewListCtrl;
import wx.widgets.data.Grid;
import wx.widgets.data.ListCtrl;
import wx.widgets.stc.StyledTextCtrl;

/** What a program may do to a cell or a text in the middle of an edit. */
@WxTest
@ExtendWith(InChildJvm.class)
class MidEditTest {
    @Test
    void aViewIsDestroyedWhileACellIsEdited(Ui ui, UiDriver driver) {
        destroyInMidEdit(Stage.show(ui, DataViewListCtrl::new), ui, driver);
    }

    @Test
    void soIsAViewFromXrc(Scope scope, Ui ui, UiDriver driver) {
        destroyInMidEdit(Stage.showFromXrc(scope, DataViewListCtrl.class), ui, driver);
    }

    private static void destroyInMidEdit(DataViewListCtrl list, Ui ui, UiDriver driver) {
        ui.run(() -> {
            List.of("A", "B").forEach(title -> list.appendTextColumn(title, DataViewCellMode.EDITABLE));
            list.appendItem(List.of("a", "b"));
            list.onItemEditingStarted(e -> list.destroy());
        });
        driver.click(list);

        ui.run(() -> list.editItem(list.rowToItem(0), 1));
        driver.waitForIdle();

        assertThat(list.isDestroyed()).isTrue();
    }

    @Test
    void aGridsEditorsShareNoControl(Ui ui, UiDriver driver) {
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
    void aViewIsDisabledWhileACellIsEdited(Ui ui, UiDriver driver) {
        DataViewListCtrl list = Stage.show(ui, DataViewListCtrl::new);
        List<String> events = new CopyOnWriteArrayList<>();
        ui.run(() -> {
            list.appendTextColumn("A", DataViewCellMode.EDITABLE);
            list.appendItem(List.of("a"));
            list.onItemEditingDone(e -> events.add("done"));
        });
        driver.type(list, "");
        ui.run(() -> list.editItem(list.rowToItem(0), 0));
        driver.waitForIdle();

        ui.run(() -> list.getParent().disable());

        driver.waitUntil("the edit has ended", () -> events.contains("done"));
    }

    @Test
    void aListIsDisabledWhileALabelIsEdited(Ui ui, UiDriver driver) {
        ListCtrl list = Stage.show(ui, frame -> new ListCtrl(frame, ListCtrl.LC_LIST | ListCtrl.LC_EDIT_LABELS));
        ui.run(() -> list.insertItem(0, "a"));
        driver.type(list, "");
        ui.run(() -> list.editLabel(0));
        TextCtrl editor = driver.find(TextCtrl.class);
        driver.waitUntil("the editor has the focus", editor::hasFocus);

        ui.run(() -> list.getParent().disable());

        driver.waitUntil("the edit has ended", editor::isDestroyed);
    }

    @Test
    void theUndoBufferStaysWhileAChangeIsReported(Ui ui) {
        ui.run(() -> {
            var editor = new StyledTextCtrl(Stage.panel());
            var refusal = new AtomicReference<Throwable>();
            editor.onChange(e -> refusal.set(catchThrowable(editor::emptyUndoBuffer)));

            editor.addText("text");

            assertThat(refusal.get()).isInstanceOf(ReentrantChangeException.class);
        });
    }

    @Test
    void aRectangleIsNotPastedWhileAChangeIsReported(Ui ui) {
        StyledTextCtrl editor = Stage.show(ui, StyledTextCtrl::new);
        ui.run(() -> {
            editor.setText("ab\ncd\nlonger\nx");
            editor.setRectangularSelectionAnchor(0);
            editor.setRectangularSelectionCaret(4);
            editor.copy();
            editor.gotoPos(12);
            editor.onChange(e -> editor.paste());

            editor.addText("!");

            assertThat(editor.getText()).isEqualTo("ab\ncd\nlonger!\nx");
        });
    }

    @Test
    void theSelectionsDoNotMultiplyWhileAChangeIsReported(Ui ui) {
        ui.run(() -> {
            var editor = new StyledTextCtrl(Stage.panel());
            editor.setText("one\ntwo\nthree");
            var refusal = new AtomicReference<Throwable>();
            editor.onChange(e -> {
                editor.lineDownExtend();
                refusal.set(catchThrowable(editor::lineDownRectExtend));
            });

            editor.addText("text");

            assertThat(refusal.get()).isInstanceOf(ReentrantChangeException.class);
        });
    }
}
