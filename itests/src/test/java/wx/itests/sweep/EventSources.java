package wx.itests.sweep;

import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import wx.core.Event;
import wx.core.EvtHandler;
import wx.core.IdleEvent;
import wx.core.NotifyEvent;
import wx.core.Timer;
import wx.core.TimerEvent;
import wx.core.Ui;
import wx.dialogs.FindDialogEvent;
import wx.dialogs.FindReplaceDialog;
import wx.dialogs.Wizard;
import wx.dialogs.WizardEvent;
import wx.dialogs.WizardPageSimple;
import wx.gdi.Colour;
import wx.gdi.Font;
import wx.gdi.Point;
import wx.system.ProcessEvent;
import wx.system.WxProcess;
import wx.testing.UiDriver;
import wx.widgets.ActivateEvent;
import wx.widgets.BookCtrlEvent;
import wx.widgets.CalendarCtrl;
import wx.widgets.ChildFocusEvent;
import wx.widgets.CloseEvent;
import wx.widgets.CollapsiblePane;
import wx.widgets.CollapsiblePaneEvent;
import wx.widgets.ColourPickerCtrl;
import wx.widgets.ColourPickerEvent;
import wx.widgets.ContextMenuEvent;
import wx.widgets.DateEvent;
import wx.widgets.DirPickerCtrl;
import wx.widgets.FileDirPickerEvent;
import wx.widgets.FocusEvent;
import wx.widgets.FontPickerCtrl;
import wx.widgets.FontPickerEvent;
import wx.widgets.Frame;
import wx.widgets.HyperlinkCtrl;
import wx.widgets.HyperlinkEvent;
import wx.widgets.IconizeEvent;
import wx.widgets.KeyEvent;
import wx.widgets.MenuBar;
import wx.widgets.MenuEvent;
import wx.widgets.MouseEvent;
import wx.widgets.MoveEvent;
import wx.widgets.Notebook;
import wx.widgets.Panel;
import wx.widgets.ScrollEvent;
import wx.widgets.ScrollWinEvent;
import wx.widgets.ScrolledWindow;
import wx.widgets.SetCursorEvent;
import wx.widgets.ShowEvent;
import wx.widgets.SizeEvent;
import wx.widgets.Slider;
import wx.widgets.SpinCtrl;
import wx.widgets.SpinCtrlDouble;
import wx.widgets.SpinDoubleEvent;
import wx.widgets.SpinEvent;
import wx.widgets.SplitterEvent;
import wx.widgets.SplitterWindow;
import wx.widgets.TextCtrl;
import wx.widgets.TextUrlEvent;
import wx.widgets.UpdateUIEvent;
import wx.widgets.Window;
import wx.widgets.WindowDestroyEvent;
import wx.widgets.aui.AuiManager;
import wx.widgets.aui.AuiManagerEvent;
import wx.widgets.aui.AuiPaneInfo;
import wx.widgets.data.DataViewEvent;
import wx.widgets.data.DataViewListCtrl;
import wx.widgets.data.Grid;
import wx.widgets.data.GridEvent;
import wx.widgets.data.GridRangeSelectEvent;
import wx.widgets.data.GridSizeEvent;
import wx.widgets.data.ListCtrl;
import wx.widgets.data.ListEvent;
import wx.widgets.data.TreeCtrl;
import wx.widgets.data.TreeEvent;
import wx.widgets.html.HtmlLinkEvent;
import wx.widgets.html.HtmlWindow;
import wx.widgets.stc.StyledTextCtrl;
import wx.widgets.stc.StyledTextEvent;

/** For each class of event that only wx makes, an object that sends one, and what causes that. */
final class EventSources {
    record Source<S extends EvtHandler>(
            Function<Panel, S> maker, BiConsumer<S, Consumer<Event>> binder, BiConsumer<? super S, Hands> cause) {}

    /** What a cause works with. It runs outside the UI thread. */
    record Hands(Ui ui, UiDriver driver) {
        void onceShown(Runnable action) {
            driver.waitForIdle();
            ui.run(action);
        }
    }

    private record Sender<S extends EvtHandler>(Function<Panel, S> maker) {
        void send(Class<? extends Event> type, BiConsumer<S, Consumer<Event>> binder, BiConsumer<S, Hands> cause) {
            SOURCES.put(type, new Source<>(maker, binder, cause));
        }
    }

    private static final Map<Class<?>, Source<?>> SOURCES = new HashMap<>();

    static {
        from(Window::new).send(IdleEvent.class, Window::onIdle, (source, hands) -> {});
        from(Window::new).send(UpdateUIEvent.class, Window::onUpdateUi, (source, hands) -> {});
        from(panel -> new Timer())
                .send(TimerEvent.class, Timer::onTimer, onUi(timer -> timer.startOnce(Duration.ofMillis(1))));
        from(panel -> new WxProcess())
                .send(ProcessEvent.class, WxProcess::onEndProcess, onUi(process -> process.execute(List.of("true"))));
        from(Window::new).send(SizeEvent.class, Window::onSize, onUi(window -> window.setSize(50, 50)));
        from(Window::new).send(ShowEvent.class, Window::onShow, onUi(Window::hide));
        from(Window::new).send(WindowDestroyEvent.class, Window::onDestroy, onUi(Window::destroy));
        from(EventSources::frameOf)
                .send(
                        MoveEvent.class,
                        Frame::onMove,
                        (frame, hands) -> hands.onceShown(() -> frame.move(new Point(90, 90))));
        from(EventSources::frameOf).send(CloseEvent.class, Frame::onClose, onUi(Frame::close));
        from(EventSources::frameOf)
                .send(
                        ActivateEvent.class,
                        Frame::onActivate,
                        (frame, hands) -> hands.driver().click(frame));
        from(panel -> new Frame(panel, "Icon")).send(IconizeEvent.class, Frame::onIconize, onUi(frame -> {
            frame.iconize();
            frame.show();
        }));
        from(panel -> Fixtures.with(
                        frameOf(panel),
                        frame -> frame.setMenuBar(
                                Fixtures.with(new MenuBar(), bar -> bar.append(Fixtures.menu(), "Menu")))))
                .send(MenuEvent.class, Frame::onMenuOpen, (frame, hands) -> {
                    hands.driver().click(frame, new Point(15, 10));
                    hands.driver().pressKey(KeyEvent.KEY_ESCAPE, 0);
                });
        from(Window::new).send(MouseEvent.class, Window::onLeftDown, clickAt(120, 80));
        from(Window::new).send(SetCursorEvent.class, Window::onSetCursor, clickAt(120, 80));
        from(TextCtrl::new).send(FocusEvent.class, Window::onSetFocus, clickAt(120, 80));
        from(TextCtrl::new).send(ChildFocusEvent.class, Window::onChildFocus, clickAt(120, 80));
        from(TextCtrl::new).send(KeyEvent.class, Window::onKeyDown, key('A'));
        from(Window::new)
                .send(
                        ContextMenuEvent.class,
                        Window::onContextMenu,
                        (window, hands) -> hands.driver().rightClick(window, new Point(9, 9)));
        from(panel -> new Slider(panel, 1, 0, 10))
                .send(ScrollEvent.class, Slider::onScrollChanged, key(KeyEvent.KEY_RIGHT));
        from(panel -> Fixtures.with(new ScrolledWindow(panel), it -> it.setScrollbars(10, 10, 99, 99)))
                .send(ScrollWinEvent.class, Window::onScrollWinLineDown, key(KeyEvent.KEY_DOWN));
        from(panel -> new SpinCtrl(panel, 1, 0, 9)).send(SpinEvent.class, SpinCtrl::onChange, key(KeyEvent.KEY_UP));
        from(panel -> new SpinCtrlDouble(panel, 1, 0, 9))
                .send(SpinDoubleEvent.class, SpinCtrlDouble::onChange, key(KeyEvent.KEY_UP));
        from(panel -> new HyperlinkCtrl(panel, "Link", "none:"))
                .send(HyperlinkEvent.class, HyperlinkCtrl::onClick, clickAt(120, 80));
        from(panel -> new TextCtrl(panel, "file:///some/long/name", TextCtrl.TE_MULTILINE | TextCtrl.TE_AUTO_URL))
                .send(TextUrlEvent.class, TextCtrl::onTextUrl, clickAt(20, 8));
        from(panel -> Fixtures.with(new HtmlWindow(panel), html -> html.setPage("<a href='#a'>Some text</a>")))
                .send(HtmlLinkEvent.class, HtmlWindow::onLinkClicked, clickAt(20, 18));
        from(panel -> new ColourPickerCtrl(panel, Colour.RED, ColourPickerCtrl.CLRP_USE_TEXTCTRL))
                .send(ColourPickerEvent.class, ColourPickerCtrl::onChange, enter("blue"));
        from(panel -> new FontPickerCtrl(panel, new Font(10), FontPickerCtrl.FNTP_USE_TEXTCTRL))
                .send(FontPickerEvent.class, FontPickerCtrl::onChange, enter("Serif 14"));
        from(panel -> new DirPickerCtrl(panel, "Folder", DirPickerCtrl.DIRP_USE_TEXTCTRL))
                .send(FileDirPickerEvent.class, DirPickerCtrl::onChange, enter("/"));
        from(panel -> new CalendarCtrl(panel, LocalDate.of(2024, 2, 1)))
                .send(DateEvent.class, CalendarCtrl::onSelectionChanged, clickAt(120, 120));
        from(panel -> new CollapsiblePane(panel, "Pane"))
                .send(CollapsiblePaneEvent.class, CollapsiblePane::onChange, clickAt(20, 10));
        from(panel -> Fixtures.make(SplitterWindow.class, panel))
                .send(SplitterEvent.class, SplitterWindow::onSashDoubleClick, (splitter, hands) -> {
                    hands.driver().waitForIdle();
                    hands.driver().doubleClick(splitter, new Point(hands.ui().call(splitter::getSashPosition) + 1, 40));
                });
        from(panel -> Fixtures.make(Notebook.class, panel))
                .send(BookCtrlEvent.class, Notebook::onPageChanged, onUi(book -> book.setSelection(1)));
        from(panel -> Fixtures.make(Notebook.class, panel))
                .send(NotifyEvent.class, Notebook::onPageChanging, onUi(book -> book.setSelection(1)));
        from(EventSources::onePane)
                .send(
                        AuiManagerEvent.class,
                        AuiManager::onPaneClose,
                        (manager, hands) ->
                                hands.driver().click(hands.ui().call(manager::getManagedWindow), new Point(250, 9)));
        from(panel -> Fixtures.make(ListCtrl.class, panel))
                .send(ListEvent.class, ListCtrl::onItemSelected, onUi(list -> list.select(1)));
        from(panel -> Fixtures.make(TreeCtrl.class, panel))
                .send(
                        TreeEvent.class,
                        TreeCtrl::onItemCollapsing,
                        onUi(tree -> tree.collapse(tree.getRootItem().orElseThrow())));
        from(panel -> Fixtures.make(DataViewListCtrl.class, panel))
                .send(
                        DataViewEvent.class,
                        DataViewListCtrl::onItemValueChanged,
                        onUi(list -> list.setTextValue("new", 0, 0)));
        from(panel -> Fixtures.make(Grid.class, panel))
                .send(GridEvent.class, Grid::onSelectCell, onUi(grid -> grid.setGridCursor(1, 1)));
        from(panel -> Fixtures.make(Grid.class, panel))
                .send(GridRangeSelectEvent.class, Grid::onRangeSelected, onUi(grid -> grid.selectBlock(0, 0, 1, 1)));
        from(panel -> Fixtures.make(Grid.class, panel))
                .send(
                        GridSizeEvent.class,
                        Grid::onColumnSize,
                        (grid, hands) -> hands.driver()
                                .doubleClick(
                                        grid,
                                        hands.ui()
                                                .call(() -> new Point(
                                                        grid.getRowLabelSize() + grid.getColSize(0) - 1, 9))));
        from(StyledTextCtrl::new)
                .send(StyledTextEvent.class, StyledTextCtrl::onModified, onUi(editor -> editor.setText("text")));
        from(panel -> new FindReplaceDialog(panel, "Find", 0, "text"))
                .send(FindDialogEvent.class, FindReplaceDialog::onFindClose, onUi(FindReplaceDialog::close));
        from(panel -> new Wizard(panel, "Wizard"))
                .send(
                        WizardEvent.class,
                        Wizard::onPageChanged,
                        (wizard, hands) -> hands.ui().post(() -> wizard.runWizard(new WizardPageSimple(wizard))));
    }

    private EventSources() {}

    static Source<?> of(Class<?> type) {
        return Objects.requireNonNull(SOURCES.get(type), () -> type.getName() + " needs an entry in EventSources");
    }

    private static <S extends EvtHandler> Sender<S> from(Function<Panel, S> maker) {
        return new Sender<>(maker);
    }

    private static <S> BiConsumer<S, Hands> onUi(Consumer<S> action) {
        return (source, hands) -> hands.onceShown(() -> action.accept(source));
    }

    private static <S extends Window> BiConsumer<S, Hands> clickAt(int x, int y) {
        return (window, hands) -> hands.driver().click(window, new Point(x, y));
    }

    private static <S extends Window> BiConsumer<S, Hands> key(int code) {
        return (window, hands) -> {
            hands.driver().type(window, "");
            hands.driver().pressKey(code, 0);
        };
    }

    /** Changes the text beside a picker's button. */
    private static <S extends Window> BiConsumer<S, Hands> enter(String text) {
        return (picker, hands) -> {
            TextCtrl field = hands.driver().find(TextCtrl.class);
            hands.ui().run(() -> field.setValue(text));
        };
    }

    private static Frame frameOf(Panel panel) {
        return (Frame) panel.getParent();
    }

    private static AuiManager onePane(Panel panel) {
        var manager = new AuiManager(panel);
        manager.addPane(new Panel(panel), new AuiPaneInfo().caption("Pane").centre());
        manager.update();
        return manager;
    }
}
