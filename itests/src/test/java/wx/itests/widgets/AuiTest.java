package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ids;
import wx.core.Ui;
import wx.gdi.Direction;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.itests.support.InChildJvm;
import wx.itests.support.RawInput;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Dialog;
import wx.widgets.Panel;
import wx.widgets.Window;
import wx.widgets.aui.AuiDock;
import wx.widgets.aui.AuiManager;
import wx.widgets.aui.AuiNotebook;
import wx.widgets.aui.AuiPaneInfo;

@WxTest
class AuiTest {
    private static final Point FIRST_TAB = new Point(20, 14);

    private static AuiNotebook notebook(Ui ui, int pages) {
        return Stage.show(ui, frame -> {
            var book = new AuiNotebook(frame);
            IntStream.range(0, pages).forEach(page -> book.addPage(new Panel(book), "Page " + page));
            return book;
        });
    }

    /** Presses the button at the first point, and moves through the others. */
    private static RawInput hold(Ui ui, UiDriver driver, Window window, Point start, Point... way) {
        var input = new RawInput();
        driver.waitUntil("it is shown", window::isShownOnScreen);
        driver.click(window, new Point(390, 290));
        moveTo(ui, input, window, start);
        input.button(RawInput.LEFT, true);
        RawInput.awaitHandling(ui);
        Arrays.stream(way).forEach(point -> moveTo(ui, input, window, point));
        return input;
    }

    private static void moveTo(Ui ui, RawInput input, Window window, Point point) {
        input.move(ui.call(() -> window.clientToScreen(point)));
        RawInput.awaitHandling(ui);
    }

    private static void letGo(Ui ui, RawInput input) {
        input.button(RawInput.LEFT, false);
        RawInput.awaitHandling(ui);
    }

    @Test
    void eachHalfOfASplitShowsAPageAfterOneHasGone(Ui ui) {
        AuiNotebook book = notebook(ui, 3);
        ui.run(() -> {
            book.split(2, Direction.BOTTOM);
            book.addPage(new Panel(book), "Below", true);
            book.setSelection(1);

            book.deletePage(3);

            assertThat(IntStream.range(0, 3).filter(page -> book.getPage(page).isShown()))
                    .containsExactly(1, 2);
            assertThat(book.getSelection()).isEqualTo(1);
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aTabIsDeletedWhileTheUserDragsIt(Ui ui, UiDriver driver) {
        AuiNotebook book = notebook(ui, 3);
        RawInput input = hold(ui, driver, book, FIRST_TAB, new Point(30, 60), new Point(40, 120));

        ui.run(() -> book.deletePage(0));
        moveTo(ui, input, book, new Point(200, 295));
        letGo(ui, input);

        assertThat(ui.call(() -> List.of(book.getPageText(0), book.getPageText(1))))
                .containsExactly("Page 1", "Page 2");
        assertThat(ui.call(() -> book.getCurrentPage().getSize().height()))
                .as("the height of a page that is not split")
                .isGreaterThan(240);
    }

    @Test
    void aDragWithinARowLeavesItsPageCurrent(Ui ui, UiDriver driver) {
        AuiNotebook book = notebook(ui, 3);
        driver.waitUntil("it is laid out", () -> book.getSize().width() == 400);
        ui.run(() -> book.split(2, Direction.LEFT));

        letGo(ui, hold(ui, driver, book, FIRST_TAB, new Point(30, 14), new Point(40, 14)));

        assertThat(ui.call(book::getSelection)).isEqualTo(2);
    }

    private record Docks(AuiManager manager, Panel site, Panel side) {
        static Docks show(Ui ui, int flags) {
            return Stage.show(ui, frame -> {
                var site = new Panel(frame);
                site.setSize(400, 300);
                var docks = new Docks(new AuiManager(site, flags), site, new Panel(site));
                docks.manager.addPane(new Panel(site), new AuiPaneInfo().centrePane());
                docks.manager.addPane(
                        docks.side, new AuiPaneInfo().left().caption("Side").bestSize(new Size(100, 100)));
                docks.manager.update();
                return docks;
            });
        }
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void theUserGoesOnDraggingASashAcrossAnUpdate(Ui ui, UiDriver driver) {
        Docks docks = Docks.show(ui, AuiManager.AUI_MGR_DEFAULT);
        int sash = ui.call(() -> docks.side.getRect().x() + docks.side.getRect().width() + 3);
        RawInput input = hold(ui, driver, docks.site, new Point(sash, 150));

        ui.run(() -> {
            docks.manager.addPane(new Panel(docks.site), new AuiPaneInfo().top().layer(1));
            docks.manager.update();
        });
        moveTo(ui, input, docks.site, new Point(sash + 50, 150));
        letGo(ui, input);

        assertThat(ui.call(() -> docks.side.getSize().width())).isGreaterThan(140);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void handlersUpdateTheLayoutAndDestroyThePaneThatCloses(Ui ui, UiDriver driver) {
        Docks docks = Docks.show(ui, AuiManager.AUI_MGR_DEFAULT | AuiManager.AUI_MGR_ALLOW_ACTIVE_PANE);
        var activations = new AtomicInteger();
        ui.run(() -> {
            docks.manager.onPaneActivated(event -> {
                docks.manager.update();
                activations.incrementAndGet();
            });
            docks.manager.onPaneClose(event -> event.getWindow().destroy());
        });

        driver.click(docks.site, new Point(20, 9));
        driver.waitUntil("the pane is active", () -> activations.get() > 0);
        driver.click(docks.site, new Point(ui.call(() -> docks.side.getSize().width()) - 9, 9));

        driver.waitUntil(
                "the pane is gone", () -> docks.manager.getPaneWindows().size() == 1);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aPaneIsDestroyedUnderADialogInTheMiddleOfAnUpdate(Ui ui, UiDriver driver) {
        Docks docks = Docks.show(ui, AuiManager.AUI_MGR_DEFAULT);
        var isAsked = new AtomicBoolean();
        ui.run(() -> docks.side.onShow(event -> {
            if (!isAsked.getAndSet(true)) {
                docks.side.destroy();
                new Dialog(null, "Question").showModal();
            }
        }));
        ui.post(() -> {
            docks.manager.showPane(docks.side, false);
            docks.manager.update();
        });

        driver.answerDialog(Ids.CANCEL);

        driver.waitForIdle();
        assertThat(ui.call(docks.manager::getPaneWindows)).hasSize(1);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aPaneIsDestroyedByItsCloseHandlerOrWhileItFloats(Ui ui, UiDriver driver) {
        AuiManager manager = Stage.show(ui, AuiManager::new);
        Window site = ui.call(manager::getManagedWindow);
        Panel docked = ui.call(() -> new Panel(site));
        Panel floating = ui.call(() -> new Panel(site));
        var left = new AtomicReference<Optional<Window>>();
        ui.run(() -> {
            manager.addPane(docked, new AuiPaneInfo().caption("Docked").centre());
            manager.addPane(floating, new AuiPaneInfo().floating().floatingPosition(600, 400));
            manager.update();
            manager.onPaneClose(e -> {
                docked.destroy();
                left.set(Optional.ofNullable(e.getWindow()));
            });
        });

        driver.click(site, new Point(390, 9));
        driver.waitUntil("the docked pane is closed", () -> left.get() != null);
        ui.run(floating::destroy);
        driver.waitForIdle();

        assertThat(left.get()).isEmpty();
        assertThat(ui.call(manager::getPaneWindows)).isEmpty();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aManagerIsClosedBeforeItsWindowAndItsFloatingPane(Ui ui, UiDriver driver) {
        AuiManager manager = Stage.show(ui, AuiManager::new);
        Window site = ui.call(manager::getManagedWindow);
        Panel floating = ui.call(() -> new Panel(site));
        ui.run(() -> {
            manager.addPane(new Panel(site), new AuiPaneInfo().caption("Docked"));
            manager.addPane(floating, new AuiPaneInfo().floating().floatingPosition(600, 400));
            manager.update();
        });

        ui.run(manager::close);
        driver.click(floating);
        ui.run(() -> {
            site.setSize(500, 400);
            floating.getParent().setSize(200, 200);
            floating.getParent().close();
        });
        driver.waitForIdle();

        assertThat(ui.call(() -> site.capture().getWidth())).isEqualTo(500);
    }

    @Test
    void panesDockComeBackFromAPerspectiveAndGoWithTheirWindow(Ui ui, UiDriver driver) {
        AuiManager manager = Stage.show(ui, AuiManager::new);
        Panel side = ui.call(() -> new Panel(manager.getManagedWindow()));
        Panel centre = ui.call(() -> new Panel(manager.getManagedWindow()));
        String perspective = ui.call(() -> {
            manager.addPane(side, new AuiPaneInfo().name("side").left().bestSize(new Size(100, 100)));
            manager.addPane(centre, new AuiPaneInfo().name("centre").centrePane());
            manager.update();
            return manager.savePerspective();
        });
        BooleanSupplier isOnTheLeft =
                () -> side.getPosition().x() < centre.getPosition().x();
        driver.waitUntil("it docks on the left", isOnTheLeft);

        ui.run(() -> {
            manager.setPane(side, manager.getPane(side).right());
            manager.update();
            assertThat(isOnTheLeft.getAsBoolean()).isFalse();
            manager.loadPerspective(perspective);
            assertThat(manager.getPane(side).getDirection()).isEqualTo(AuiDock.LEFT);

            side.destroy();

            assertThat(manager.getPaneWindows()).containsExactly(centre);
            assertThat(centre.getSize().width()).isGreaterThan(390);
            manager.getManagedWindow().destroy();
            assertThatThrownBy(manager::update).hasMessageContaining("managed window is gone");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aDockingSiteMayBeDestroyedInTheMiddleOfItsLayout(Ui ui, UiDriver driver) {
        Panel site = Stage.show(ui, Panel::new);
        AuiNotebook book = Stage.show(ui, AuiNotebook::new);
        driver.waitForIdle();

        ui.run(() -> {
            var manager = new AuiManager(site);
            var pane = new Panel(site);
            pane.onSize(event -> site.destroy());
            manager.addPane(pane, new AuiPaneInfo().centre());
            manager.update();

            List.of("One", "Two").forEach(title -> book.addPage(new Panel(book), title));
            book.getPage(0).onSize(event -> book.destroy());
            book.split(1, Direction.RIGHT);
        });
        driver.waitForIdle();

        assertThat(List.of(site, book)).allMatch(Window::isDestroyed);
    }
}
