package wx.itests.sweep;

import static wx.itests.support.RawInput.LEFT;
import static wx.itests.sweep.Fixtures.with;
import static wx.itests.sweep.Gestures.MIDDLE;
import static wx.itests.sweep.Gestures.await;
import static wx.itests.sweep.Gestures.click;
import static wx.itests.sweep.Gestures.doubleClick;
import static wx.itests.sweep.Gestures.drag;
import static wx.itests.sweep.Gestures.keysAt;
import static wx.itests.sweep.Gestures.onUi;
import static wx.itests.sweep.Gestures.press;
import static wx.itests.sweep.Gestures.unlessSpoilt;
import static wx.itests.sweep.Gestures.untilShown;
import static wx.itests.sweep.RareCauses.add;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import wx.core.Ids;
import wx.core.Timer;
import wx.dialogs.FindReplaceDialog;
import wx.dialogs.Wizard;
import wx.dialogs.WizardPageSimple;
import wx.gdi.Bitmap;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.widgets.AcceleratorTable;
import wx.widgets.DPIChangedEvent;
import wx.widgets.Dialog;
import wx.widgets.Frame;
import wx.widgets.ItemKind;
import wx.widgets.Menu;
import wx.widgets.Panel;
import wx.widgets.ScrolledWindow;
import wx.widgets.SplitterWindow;
import wx.widgets.ToolBar;
import wx.widgets.Treebook;
import wx.widgets.Window;
import wx.widgets.aui.AuiManager;
import wx.widgets.aui.AuiNotebook;
import wx.widgets.aui.AuiPaneInfo;

/** The {@link RareCauses} of windows, dialogs and containers. */
final class WindowCauses {
    private WindowCauses() {}

    static void addAll() {
        addForWindows();
        addForDialogs();
        addForContainers();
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
        add(Frame.class, "its menu", Gestures::frameWithMenu, (frame, hands) -> {
            untilShown(frame, hands);
            hands.click(new Point(15, 10), LEFT).press("Down", "Return");
        });
        add(Frame.class, "a move", Gestures::frameWithMenu, (frame, hands) -> {
            untilShown(frame, hands);
            unlessSpoilt(hands, () -> frame.move(40, 40));
            hands.handled().click(MIDDLE, LEFT);
        });
        add(Frame.class, "closing", Gestures::frameWithMenu, onUi(Frame::close));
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
}
