package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ids;
import wx.core.ReentrantChangeException;
import wx.core.Ui;
import wx.gdi.Bitmap;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Dialog;
import wx.widgets.Frame;
import wx.widgets.KeyEvent;
import wx.widgets.Menu;
import wx.widgets.MenuBar;
import wx.widgets.MenuItem;
import wx.widgets.ToolBar;
import wx.widgets.Window;

@WxTest
class MenuTest {
    private final List<Throwable> refusals = new CopyOnWriteArrayList<>();

    @Test
    void aMenuMayBeRefilledAsItOpensButNotRemoved(Ui ui, UiDriver driver) {
        Menu menu = ui.call(Menu::new);
        Frame frame = Stage.show(ui, made -> {
            var bar = new MenuBar();
            menu.append(1, "Old");
            bar.append(menu, "Recent");
            made.setMenuBar(bar);
            menu.onOpen(event -> {
                menu.destroy(1);
                menu.append(2, "New");
                refusals.add(catchThrowable(() -> bar.remove(0)));
            });
            return made;
        });

        driver.click(frame, new Point(15, 10));
        driver.pressKey(KeyEvent.KEY_ESCAPE, 0);

        assertThat(ui.call(() -> menu.getLabel(2))).isEqualTo("New");
        assertThat(refusals).singleElement().isInstanceOf(ReentrantChangeException.class);
    }

    @Test
    void noItemOrToolGoesWhileWxUpdatesThem(Ui ui) {
        ui.run(() -> {
            var menu = new Menu();
            menu.append(1, "Item");
            menu.bind(Window.EVT_UPDATE_UI, event -> refusals.add(catchThrowable(() -> menu.destroy(1))));
            var frame = new Frame(null, "Tools");
            ToolBar bar = frame.createToolBar();
            bar.addTool(2, "Tool", new Bitmap(8, 8));
            bar.onUpdateUi(2, event -> refusals.add(catchThrowable(bar::clearTools)));

            menu.updateUi();
            bar.updateWindowUi();

            bar.destroy();
        });

        assertThat(refusals).hasSize(2).hasOnlyElementsOfType(ReentrantChangeException.class);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aHandlerMayShowADialogWhileTheHighlightMoves(Ui ui, UiDriver driver) {
        for (var type : List.of(Menu.EVT_MENU_OPEN, Menu.EVT_MENU_HIGHLIGHT, Menu.EVT_MENU_CLOSE)) {
            var dialogs = new AtomicInteger();
            Frame frame = showTwoMenus(ui);
            ui.run(() -> frame.bind(type, event -> {
                if (dialogs.getAndIncrement() == 0) {
                    var dialog = new Dialog(frame, "Modal");
                    ui.post(dialog::destroy);
                    dialog.showModal();
                }
            }));

            walkThroughMenus(frame, new Hands(ui, driver));

            assertThat(dialogs).as(type.name()).hasPositiveValue();
            ui.run(frame::destroy);
        }
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void anItemMayGoAsItIsHighlighted(Ui ui, UiDriver driver) {
        Frame frame = showTwoMenus(ui);
        ui.run(() -> frame.onMenuHighlight(
                event -> Optional.ofNullable(frame.getMenuBar().findItem(event.getMenuId()))
                        .ifPresent(MenuItem::destroy)));

        walkThroughMenus(frame, new Hands(ui, driver));

        assertThat(ui.call(() -> frame.getMenuBar().findItem(1))).isNull();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void anItemMayGoBeforeItsSubmenuOpens(Ui ui, UiDriver driver) throws InterruptedException {
        var hands = new Hands(ui, driver);
        Frame frame = showTwoMenus(ui);
        MenuItem more = ui.call(() -> frame.getMenuBar().getMenu(0).insertSubMenu(0, new Menu(), "More"));
        ui.run(() -> frame.onMenuHighlight(event -> ui.post(() -> {
            if (!more.isDestroyed()) {
                more.destroy();
            }
        })));
        hands.click(frame, () -> new Point(15, 10));

        hands.pointAt(frame, () -> new Point(25, 38));
        driver.waitUntil("the item has gone", more::isDestroyed);
        // GTK's timer for the submenu, whose end nothing reports.
        Thread.sleep(400);

        hands.press("Escape");
        assertThat(ui.call(() -> frame.getMenuBar().getMenu(0).getMenuItemCount()))
                .isEqualTo(2);
    }

    @Test
    void theEventsOfAMenuComeInOrderAndBeforeItsCommand(Ui ui, UiDriver driver) {
        var hands = new Hands(ui, driver);
        List<String> seen = new CopyOnWriteArrayList<>();
        Frame frame = showTwoMenus(ui);
        ui.run(() -> {
            frame.onMenuOpen(event -> seen.add("open"));
            frame.onMenuHighlight(event -> seen.add("highlight " + event.getMenuId()));
            frame.onMenuClose(event -> seen.add("close"));
            frame.onMenu(1, event -> seen.add("command"));
        });

        hands.click(frame, () -> new Point(15, 10));
        hands.click(frame, () -> new Point(25, 38));

        driver.waitUntil("the command has come", () -> seen.contains("command"));
        assertThat(seen).containsExactly("open", "highlight 1", "highlight " + Ids.NONE, "close", "command");
    }

    private static Frame showTwoMenus(Ui ui) {
        return Stage.show(ui, frame -> {
            var bar = new MenuBar();
            for (int first : List.of(1, 3)) {
                var menu = new Menu();
                menu.append(first, "First");
                menu.append(first + 1, "Second");
                bar.append(menu, "Menu");
            }
            frame.setMenuBar(bar);
            return frame;
        });
    }

    private static void walkThroughMenus(Frame frame, Hands hands) {
        hands.click(frame, () -> new Point(15, 10));
        hands.pointAt(frame, () -> new Point(25, 38));
        hands.pointAt(frame, () -> new Point(80, 10));
        hands.press("Escape");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void theBarMayBeReplacedUnderADialogFromItsOwnMenu(Ui ui, UiDriver driver) {
        var isOver = new AtomicBoolean();
        Frame frame = showTwoMenus(ui);
        ui.run(() -> frame.getMenuBar().getMenu(0).onMenu(event -> {
            event.skip();
            var dialog = new Dialog(frame, "Modal");
            ui.post(() -> {
                frame.setMenuBar(new MenuBar());
                dialog.destroy();
            });
            dialog.showModal();
            isOver.set(true);
        }));

        ui.run(() -> frame.getMenuBar().findItem(1).activate());

        driver.waitUntil("the dialog has closed", isOver::get);
        assertThat(ui.call(() -> frame.getMenuBar().getMenuCount())).isZero();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aCommandMayEndTheMenusAboveIt(Ui ui) {
        Frame frame = showTwoMenus(ui);
        ui.run(() -> {
            for (boolean endsItem : List.of(true, false)) {
                var inner = new Menu();
                var middle = new Menu();
                MenuItem command = inner.append(9, "Command");
                middle.appendSubMenu(inner, "Inner");
                MenuItem item = frame.getMenuBar().getMenu(0).appendSubMenu(middle, "Middle");
                inner.onMenu(event -> {
                    event.skip();
                    if (endsItem) {
                        item.destroy();
                    } else {
                        frame.getMenuBar().remove(0).close();
                    }
                });

                command.activate();

                assertThat(frame.getMenuBar().findItem(9)).isNull();
            }
        });
    }

    @Test
    void aContextMenuOpensUpdatesItsItemsAndIsPickedFrom(Ui ui, UiDriver driver) {
        List<String> seen = new CopyOnWriteArrayList<>();
        Window canvas = Stage.show(ui, frame -> {
            var window = new Window(frame);
            var menu = new Menu();
            menu.append(1, "Disabled");
            menu.append(2, "Enabled");
            window.onUpdateUi(1, e -> e.enable(false));
            menu.onOpen(e -> {
                seen.add("open " + (e.getMenu() == menu));
                e.skip();
            });
            menu.onMenu(e -> seen.add("picked " + e.getId() + " " + menu.isEnabled(1)));
            window.onContextMenu(e -> window.popupMenu(
                    menu, window.screenToClient(e.getPosition()).plus(new Point(20, 20))));
            return window;
        });

        driver.rightClick(canvas, new Point(20, 20));
        driver.waitUntil("the menu opens", () -> seen.contains("open true"));
        driver.click(canvas, new Point(70, 78));

        driver.waitUntil("the enabled item is picked", () -> seen.contains("picked 2 false"));
    }

    @Test
    void radioItemsExcludeEachOther(Ui ui) {
        ui.run(() -> {
            var menu = new Menu();
            MenuItem first = menu.appendRadioItem(1, "One");
            menu.appendRadioItem(2, "Two").check();

            assertThat(first.isChecked()).isFalse();
        });
    }
}
