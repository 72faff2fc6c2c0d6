package wx.itests.sweep;

import static wx.itests.support.RawInput.LEFT;
import static wx.itests.support.RawInput.RIGHT;
import static wx.itests.sweep.Fixtures.with;
import static wx.itests.sweep.Gestures.MIDDLE;
import static wx.itests.sweep.Gestures.await;
import static wx.itests.sweep.Gestures.click;
import static wx.itests.sweep.Gestures.doubleClick;
import static wx.itests.sweep.Gestures.drag;
import static wx.itests.sweep.Gestures.enter;
import static wx.itests.sweep.Gestures.keysAt;
import static wx.itests.sweep.Gestures.labelOf;
import static wx.itests.sweep.Gestures.onUi;
import static wx.itests.sweep.Gestures.unlessSpoilt;
import static wx.itests.sweep.RareCauses.add;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import wx.core.Ids;
import wx.gdi.Colour;
import wx.gdi.Font;
import wx.gdi.Point;
import wx.widgets.ColourPickerCtrl;
import wx.widgets.ComboBox;
import wx.widgets.DatePickerCtrl;
import wx.widgets.DirPickerCtrl;
import wx.widgets.FilePickerCtrl;
import wx.widgets.FontPickerCtrl;
import wx.widgets.HyperlinkCtrl;
import wx.widgets.InfoBar;
import wx.widgets.Panel;
import wx.widgets.ScrollBar;
import wx.widgets.SearchCtrl;
import wx.widgets.SpinButton;
import wx.widgets.SpinCtrl;
import wx.widgets.SpinCtrlDouble;
import wx.widgets.TextCtrl;
import wx.widgets.data.DataViewListCtrl;
import wx.widgets.data.Grid;
import wx.widgets.data.ListCtrl;
import wx.widgets.data.TreeCtrl;
import wx.widgets.data.TreeEvent;
import wx.widgets.stc.Lexers;
import wx.widgets.stc.StyledTextCtrl;

/** The {@link RareCauses} of controls. */
final class ControlCauses {
    private ControlCauses() {}

    static void addAll() {
        addForSmallControls();
        addForDataControls();
        addForTheEditor();
    }

    private static void addForSmallControls() {
        add(
                ComboBox.class,
                "enter",
                panel -> new ComboBox(panel, "", List.of("one"), ComboBox.TE_PROCESS_ENTER),
                keysAt(new Point(30, 80), "Return"));
        add(
                SpinCtrl.class,
                "keys",
                panel -> new SpinCtrl(panel, 1, 0, 9, TextCtrl.TE_PROCESS_ENTER),
                keysAt(new Point(30, 80), "Up Return"));
        add(
                SpinCtrlDouble.class,
                "keys",
                panel -> new SpinCtrlDouble(panel, 1, 0, 9, 1, TextCtrl.TE_PROCESS_ENTER),
                keysAt(new Point(30, 80), "Up Return"));
        add(
                SpinButton.class,
                "keys",
                panel -> with(new SpinButton(panel), it -> it.setValue(50)),
                keysAt(MIDDLE, "Down Down"));
        add(
                SearchCtrl.class,
                "too much text",
                panel -> with(new SearchCtrl(panel), it -> it.setMaxLength(1)),
                keysAt(MIDDLE, "a b c"));
        add(
                TextCtrl.class,
                "too much text",
                panel -> with(new TextCtrl(panel), it -> it.setMaxLength(1)),
                keysAt(MIDDLE, "a b c"));
        add(
                TextCtrl.class,
                "a link",
                panel -> new TextCtrl(panel, "file:///some/long/name", TextCtrl.TE_MULTILINE | TextCtrl.TE_AUTO_URL),
                click(new Point(20, 8), LEFT));
        // The handler that is bound first runs last, and keeps the browser shut.
        add(
                HyperlinkCtrl.class,
                "a click",
                panel -> with(new HyperlinkCtrl(panel, "Link", "none:"), it -> it.onClick(event -> {})),
                click(MIDDLE, LEFT));
        add(
                InfoBar.class,
                "its button",
                panel -> with(new InfoBar(panel), bar -> {
                    bar.addButton(Ids.OK);
                    bar.showMessage("Text");
                }),
                (bar, hands) -> List.of(20, 80).forEach(y -> hands.click(new Point(200, y), LEFT)));
        add(
                ScrollBar.class,
                "a page back",
                panel -> with(new ScrollBar(panel), it -> it.setScrollbar(50, 10, 100, 10)),
                click(new Point(20, 80), RIGHT));
        add(DatePickerCtrl.class, "a date", DatePickerCtrl::new, enter("01/02/2003"));
        add(
                ColourPickerCtrl.class,
                "a name",
                panel -> new ColourPickerCtrl(panel, Colour.RED, ColourPickerCtrl.CLRP_USE_TEXTCTRL),
                enter("blue"));
        add(
                FontPickerCtrl.class,
                "a name",
                panel -> new FontPickerCtrl(panel, new Font(10), FontPickerCtrl.FNTP_USE_TEXTCTRL),
                enter("Serif 14"));
        add(
                DirPickerCtrl.class,
                "a name",
                panel -> new DirPickerCtrl(panel, "Folder", DirPickerCtrl.DIRP_USE_TEXTCTRL),
                enter("/"));
        add(
                FilePickerCtrl.class,
                "a name",
                panel -> new FilePickerCtrl(
                        panel, "File", "*", FilePickerCtrl.FLP_SAVE | FilePickerCtrl.FLP_USE_TEXTCTRL),
                enter("/file"));
    }

    private static void addForDataControls() {
        Function<Panel, DataViewListCtrl> table = panel -> with(
                Fixtures.make(DataViewListCtrl.class, panel),
                it -> it.getColumn(0).setSortable(true));
        add(DataViewListCtrl.class, "sorting", table, click(new Point(20, 12), LEFT));
        add(DataViewListCtrl.class, "activating", table, doubleClick(new Point(200, 36)));
        Function<Panel, Grid> grid = panel -> with(Fixtures.make(Grid.class, panel), it -> {
            it.setRowLabelSize(20);
            it.setDefaultColSize(60, true);
            it.setColLabelSize(30);
            it.setDefaultRowSize(25, true);
            it.enableDragCell();
            it.enableDragColMove();
        });
        add(Grid.class, "dragging a cell", grid, drag(new Point(40, 45), new Point(160, 90)));
        add(Grid.class, "a double click", grid, doubleClick(new Point(110, 70)));
        add(Grid.class, "sorting", grid, click(new Point(110, 10), LEFT));
        add(Grid.class, "selecting", grid, drag(new Point(110, 70), new Point(170, 100)));
        add(Grid.class, "moving a column", grid, drag(new Point(40, 10), new Point(190, 10)));
        add(Grid.class, "sizing a column", grid, drag(new Point(79, 10), new Point(120, 10)));
        add(Grid.class, "sizing a row", grid, drag(new Point(10, 54), new Point(10, 90)));
        Function<Panel, ListCtrl> list = panel -> with(Fixtures.make(ListCtrl.class, panel), it -> {
            it.setColumnWidth(0, 60);
            it.enableCheckBoxes();
            it.checkItem(0, true);
        });
        add(ListCtrl.class, "dragging an item", list, drag(new Point(45, 36), new Point(160, 120)));
        add(ListCtrl.class, "sizing a column", list, drag(new Point(60, 10), new Point(120, 10)));
        add(ListCtrl.class, "checking", list, onUi(it -> it.checkItem(1, true)));
        add(ListCtrl.class, "unchecking", list, onUi(it -> it.checkItem(0, false)));
        add(ListCtrl.class, "deleting an item", list, onUi(it -> it.deleteItem(0)));
        add(ListCtrl.class, "editing a label", list, (it, hands) -> {
            hands.click(MIDDLE, LEFT);
            unlessSpoilt(hands, () -> it.editLabel(0));
            hands.handled().press("x", "Return");
        });
        Function<Panel, TreeCtrl> tree =
                panel -> with(Fixtures.make(TreeCtrl.class, panel), it -> it.onBeginDrag(TreeEvent::allow));
        add(
                TreeCtrl.class,
                "dragging an item",
                tree,
                (it, hands) -> hands.drag(labelOf(it, hands), new Point(60, 100)));
        add(TreeCtrl.class, "editing a label", tree, (it, hands) -> {
            hands.click(labelOf(it, hands), LEFT);
            unlessSpoilt(hands, () -> it.getRootItem().ifPresent(it::editLabel));
            hands.handled().press("x", "Return");
        });
    }

    private static void addForTheEditor() {
        Point margin = new Point(8, 8);
        Point word = new Point(40, 8);
        Function<Panel, StyledTextCtrl> editor = panel -> with(new StyledTextCtrl(panel), it -> {
            it.setText("a long word and more\nhidden\nlast");
            it.setMarginSensitive(1, true);
            it.setLexer(Lexers.LEX_CONTAINER);
            it.styleSetHotSpot(0, true);
            it.setIndicatorCurrent(0);
            it.indicatorFillRange(0, 12);
            it.hideLines(1, 1);
        });
        add(StyledTextCtrl.class, "the margin", editor, click(margin, LEFT));
        add(StyledTextCtrl.class, "the margin's menu", editor, click(margin, RIGHT));
        add(StyledTextCtrl.class, "a hot spot", editor, doubleClick(word));
        add(StyledTextCtrl.class, "hidden text", editor, onUi(it -> it.insertText(23, "\n")));
        add(StyledTextCtrl.class, "resting", editor, (it, hands) -> {
            var rested = new AtomicBoolean();
            unlessSpoilt(hands, () -> {
                it.setMouseDwellTime(Duration.ofMillis(1));
                it.onDwellEnd(event -> {
                    event.skip();
                    rested.set(true);
                });
            });
            var places = new ArrayList<>(List.of(MIDDLE, word));
            await(() -> {
                Collections.reverse(places);
                hands.point(places.get(0));
                return rested.get();
            });
        });
        for (boolean own : List.of(true, false)) {
            add(StyledTextCtrl.class, own ? "a user's list" : "completion", editor, (it, hands) -> {
                hands.click(MIDDLE, LEFT);
                unlessSpoilt(hands, () -> {
                    if (own) {
                        it.userListShow(1, List.of("one", "two"));
                    } else {
                        it.autoCompShow(0, List.of("one", "two"));
                    }
                });
                hands.handled().press("Return");
            });
        }
        add(StyledTextCtrl.class, "a call tip", editor, (it, hands) -> {
            unlessSpoilt(hands, () -> it.callTipShow(0, "A tip that is long"));
            hands.handled().click(new Point(50, 28), LEFT);
        });
    }
}
