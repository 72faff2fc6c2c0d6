package wx.itests.sweep;

import static wx.itests.support.RawInput.LEFT;
import static wx.itests.support.RawInput.RIGHT;
import static wx.itests.sweep.Fixtures.with;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import wx.core.CommandEvent;
import wx.core.Ids;
import wx.core.NativeObject;
import wx.core.Timer;
import wx.core.WxAssertionException;
import wx.dialogs.FindReplaceDialog;
import wx.dialogs.Wizard;
import wx.dialogs.WizardPageSimple;
import wx.gdi.Bitmap;
import wx.gdi.Colour;
import wx.gdi.Font;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.itests.support.Waiting;
import wx.widgets.AcceleratorTable;
import wx.widgets.Button;
import wx.widgets.ColourPickerCtrl;
import wx.widgets.ComboBox;
import wx.widgets.DPIChangedEvent;
import wx.widgets.DatePickerCtrl;
import wx.widgets.Dialog;
import wx.widgets.DirPickerCtrl;
import wx.widgets.FilePickerCtrl;
import wx.widgets.FontPickerCtrl;
import wx.widgets.Frame;
import wx.widgets.HyperlinkCtrl;
import wx.widgets.InfoBar;
import wx.widgets.ItemKind;
import wx.widgets.Menu;
import wx.widgets.MenuBar;
import wx.widgets.Panel;
import wx.widgets.ScrolledWindow;
import wx.widgets.SearchCtrl;
import wx.widgets.SpinButton;
import wx.widgets.SpinCtrl;
import wx.widgets.SpinCtrlDouble;
import wx.widgets.SplitterWindow;
import wx.widgets.TextCtrl;
import wx.widgets.ToolBar;
import wx.widgets.Treebook;
import wx.widgets.Window;
import wx.widgets.aui.AuiManager;
import wx.widgets.aui.AuiNotebook;
import wx.widgets.aui.AuiPaneInfo;
import wx.widgets.data.DataViewListCtrl;
import wx.widgets.data.Grid;
import wx.widgets.data.ListCtrl;
import wx.widgets.data.TreeCtrl;
import wx.widgets.data.TreeEvent;
import wx.widgets.stc.Lexers;
import wx.widgets.stc.StyledTextCtrl;

/** What makes a control send the events that neither {@link Causes} nor an ordinary call leads to. */
final class RareCauses {
    record Cause<T extends NativeObject>(
            Class<T> type, String name, Function<Panel, T> maker, BiConsumer<T, Causes.Hands> action) {
        void act(NativeObject target, Causes.Hands hands) {
            action.accept(type.cast(target), hands);
        }
    }

    private static final List<Cause<?>> ALL = new ArrayList<>();
    private static final Point MIDDLE = new Point(120, 80);

    static {
        addForWindows();
        addForDialogs();
        addForSmallControls();
        addForContainers();
        addForDataControls();
        addForTheEditor();
    }

    private RareCauses() {}

    static List<Cause<?>> of(Class<?> type) {
        return ALL.stream().filter(cause -> cause.type() == type).toList();
    }

    private static void addForWindows() {
        add(Timer.class, "a tick", panel -> new Timer(), (timer, hands) -> {
            hands.ui().run(() -> timer.startOnce(Duration.ZERO));
            await(() -> hands.ui().call(() -> timer.isDestroyed() || !timer.isRunning()));
        });
        add(
                Window.class,
                "a lost capture",
                Window::new,
                (window, hands) -> hands.ui().run(() -> {
                    var dialog = new Dialog(null, "Takes the mouse");
                    window.captureMouse();
                    hands.ui().post(dialog::destroy);
                    dialog.showModal();
                }));
        add(
                Window.class,
                "a shortcut",
                panel -> with(
                        new Window(panel),
                        it -> it.setAcceleratorTable(
                                new AcceleratorTable(List.of(AcceleratorTable.parse("F5", Ids.COPY))))),
                keysAt(MIDDLE, "F5"));
        add(
                Window.class,
                "another resolution",
                Window::new,
                onUi(window -> window.processEvent(new DPIChangedEvent(new Size(96, 96), new Size(192, 192)))));
        Function<Panel, ScrolledWindow> scrolled =
                panel -> with(new ScrolledWindow(panel), it -> it.setScrollbars(10, 10, 99, 99));
        for (String keys : List.of("Down Up", "Next Prior", "End Home")) {
            add(ScrolledWindow.class, keys, scrolled, keysAt(MIDDLE, keys));
        }
        add(ScrolledWindow.class, "its thumb", scrolled, drag(new Point(234, 12), new Point(234, 90)));
        add(Frame.class, "its menu", RareCauses::frameWithMenu, (frame, hands) -> {
            untilShown(frame, hands);
            hands.click(new Point(15, 10), LEFT).press("Down", "Return");
        });
        add(Frame.class, "a move", RareCauses::frameWithMenu, (frame, hands) -> {
            untilShown(frame, hands);
            unlessSpoilt(hands, () -> frame.move(40, 40));
            hands.handled().click(MIDDLE, LEFT);
        });
        add(Frame.class, "closing", RareCauses::frameWithMenu, onUi(Frame::close));
        add(Frame.class, "starting as an icon", panel -> new Frame(panel, "Icon"), onUi(frame -> {
            frame.iconize();
            frame.show();
        }));
        add(
                Menu.class,
                "picking an item",
                panel -> with(
                        Fixtures.menu(),
                        menu -> panel.onLeftDown(event -> {
                            if (!menu.isDestroyed()) {
                                panel.popupMenu(menu);
                            }
                        })),
                keysAt(MIDDLE, "Down Return"));
        add(
                ToolBar.class,
                "a tool's arrow",
                panel -> with(new ToolBar(panel), bar -> {
                    bar.addTool(1, "Tool", new Bitmap(8, 8), "", ItemKind.DROPDOWN);
                    bar.setDropdownMenu(1, Fixtures.menu());
                    bar.realize();
                }),
                (bar, hands) -> List.of(40, 50, 60)
                        .forEach(x -> hands.click(new Point(x, 80), LEFT).press("Escape")));
    }

    private static void addForDialogs() {
        for (int id : List.of(Ids.FIND, Ids.REPLACE, Ids.REPLACE_ALL, Ids.CANCEL)) {
            add(
                    FindReplaceDialog.class,
                    "the button " + id,
                    panel -> new FindReplaceDialog(panel, "Find", FindReplaceDialog.FR_REPLACEDIALOG, "text"),
                    onUi(dialog -> List.of(1, 2).forEach(time -> press(dialog, id))));
        }
        for (int last : List.of(Ids.FORWARD, Ids.CANCEL)) {
            add(Wizard.class, "a run to " + last, panel -> new Wizard(panel, "Wizard"), (wizard, hands) -> {
                unlessSpoilt(hands, () -> {
                    var first = new WizardPageSimple(wizard);
                    first.chain(new WizardPageSimple(wizard));
                    hands.ui().post(() -> {
                        try {
                            List.of(Ids.FORWARD, last).forEach(id -> press(wizard, id));
                        } finally {
                            if (!wizard.isDestroyed()) {
                                wizard.destroy();
                            }
                        }
                    });
                    wizard.runWizard(first);
                });
            });
        }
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

    private static void addForContainers() {
        Function<Panel, SplitterWindow> split =
                panel -> with(new SplitterWindow(panel), it -> it.splitVertically(new Panel(it), new Panel(it), 100));
        add(SplitterWindow.class, "its sash", split, drag(new Point(101, 40), new Point(150, 40)));
        add(SplitterWindow.class, "a double click on its sash", split, doubleClick(new Point(101, 40)));
        Function<Panel, Treebook> chapters = panel -> with(new Treebook(panel), book -> {
            book.addPage(new Panel(book), "Chapter");
            book.addSubPage(new Panel(book), "Section");
        });
        add(Treebook.class, "folding", chapters, onUi(book -> {
            book.expandNode(0);
            if (!book.isDestroyed() && book.getPageCount() > 0) {
                book.collapseNode(0);
            }
        }));
        add(
                AuiNotebook.class,
                "moving a tab",
                panel -> Fixtures.make(AuiNotebook.class, panel),
                drag(new Point(15, 12), new Point(232, 100)));
        Function<Panel, AuiManager> docked = panel -> with(
                new AuiManager(panel, AuiManager.AUI_MGR_DEFAULT | AuiManager.AUI_MGR_ALLOW_ACTIVE_PANE), manager -> {
                    manager.addPane(
                            new Panel(panel),
                            new AuiPaneInfo()
                                    .caption("Pane")
                                    .centre()
                                    .closeButton(false)
                                    .maximizeButton());
                    manager.update();
                });
        add(AuiManager.class, "the caption", docked, click(new Point(100, 9), LEFT));
        add(AuiManager.class, "maximizing", docked, click(new Point(250, 9), LEFT));
        add(
                AuiManager.class,
                "restoring",
                docked.andThen(manager -> with(manager, it -> {
                    it.maximizePane(it.getPaneWindows().get(0));
                    it.update();
                })),
                click(new Point(250, 9), LEFT));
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
            it.enableDragCell();
            it.enableDragColMove();
        });
        add(Grid.class, "dragging a cell", grid, drag(new Point(40, 45), new Point(160, 90)));
        add(Grid.class, "moving a column", grid, drag(new Point(40, 10), new Point(190, 10)));
        add(Grid.class, "sizing a column", grid, drag(new Point(79, 10), new Point(120, 10)));
        Function<Panel, ListCtrl> list = panel -> with(Fixtures.make(ListCtrl.class, panel), it -> {
            it.setColumnWidth(0, 60);
            it.enableCheckBoxes();
            it.checkItem(0, true);
        });
        add(ListCtrl.class, "dragging an item", list, drag(new Point(45, 36), new Point(160, 120)));
        add(ListCtrl.class, "sizing a column", list, drag(new Point(60, 10), new Point(120, 10)));
        add(ListCtrl.class, "unchecking", list, onUi(it -> it.checkItem(0, false)));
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

    private static <T extends NativeObject> void add(
            Class<T> type, String name, Function<Panel, T> maker, BiConsumer<T, Causes.Hands> action) {
        ALL.add(new Cause<>(type, name, maker, action));
    }

    private static <T> BiConsumer<T, Causes.Hands> click(Point place, int button) {
        return (target, hands) -> hands.click(place, button);
    }

    private static <T> BiConsumer<T, Causes.Hands> doubleClick(Point place) {
        return (target, hands) -> hands.twice(place, LEFT);
    }

    private static <T> BiConsumer<T, Causes.Hands> drag(Point from, Point to) {
        return (target, hands) -> hands.drag(from, to);
    }

    private static <T> BiConsumer<T, Causes.Hands> keysAt(Point place, String keys) {
        return (target, hands) -> hands.click(place, LEFT).press(keys.split(" "));
    }

    private static <T extends NativeObject> BiConsumer<T, Causes.Hands> onUi(Consumer<T> action) {
        return (target, hands) -> unlessSpoilt(hands, () -> action.accept(target));
    }

    /** Changes the text in a picker's field. */
    private static <T extends Window> BiConsumer<T, Causes.Hands> enter(String text) {
        return onUi(picker -> Scene.treeOf(picker)
                .filter(TextCtrl.class::isInstance)
                .findFirst()
                .ifPresent(field -> ((TextCtrl) field).setValue(text)));
    }

    /** An earlier event of the same cause may have seen the target changed in any way. */
    private static void unlessSpoilt(Causes.Hands hands, Runnable action) {
        try {
            hands.ui().run(action);
        } catch (IllegalStateException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | WxAssertionException spoilt) {
            // The cause is repeated on a new target.
        }
    }

    private static void press(Window dialog, int id) {
        Window button = dialog.isDestroyed() ? null : dialog.findWindow(id);
        if (button != null) {
            button.processEvent(new CommandEvent(Button.EVT_BUTTON, id));
        }
    }

    private static Point labelOf(TreeCtrl tree, Causes.Hands hands) {
        return hands.ui()
                .call(() -> tree.isDestroyed()
                        ? MIDDLE
                        : tree.getRootItem()
                                .flatMap(root ->
                                        tree.getItemChildren(root).stream().findFirst())
                                .map(item -> tree.getBoundingRect(item, true).centre())
                                .orElse(MIDDLE));
    }

    private static Frame frameWithMenu(Panel panel) {
        var frame = new Frame(panel, "Menus");
        frame.setMenuBar(with(new MenuBar(), bar -> bar.append(Fixtures.menu(), "Menu")));
        frame.setSize(400, 20, 240, 160);
        return frame;
    }

    private static void untilShown(Frame frame, Causes.Hands hands) {
        unlessSpoilt(hands, frame::show);
        hands.handled();
    }

    /** For an event that a timer sends, unless the target has been meddled with. */
    private static void await(BooleanSupplier hasCome) {
        Waiting.until("the event has come", () -> hasCome.getAsBoolean() || Meddling.hasHappened);
    }
}
