package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ids;
import wx.core.ReentrantChangeException;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Direction;
import wx.gdi.Orientation;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.itests.support.RawInput;
import wx.itests.support.Xrc;
import wx.resources.ResourceTable;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.BoxSizer;
import wx.widgets.Button;
import wx.widgets.Dialog;
import wx.widgets.Frame;
import wx.widgets.Gauge;
import wx.widgets.GridSizer;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;
import wx.widgets.Window;
import wx.widgets.aui.AuiManager;
import wx.widgets.aui.AuiNotebook;
import wx.widgets.aui.AuiPaneInfo;

/** What holds for every window. */
@WxTest
class WindowTest {
    @Test
    void aStyleOfMinusOneIsTheUsualOne(Ui ui) {
        ui.run(() -> {
            Panel parent = Stage.panel();

            assertThat(new Panel(parent, Ids.ANY).getWindowStyleFlag()).isEqualTo(parent.getWindowStyleFlag());
            assertThat(new TextCtrl(parent, "", Ids.ANY).isMultiLine()).isFalse();
        });
    }

    @Test
    void aWindowMayMoveBeforeItLeavesItsSizerButNotIntoACircle(Ui ui) {
        ui.run(() -> {
            Panel host = Stage.panel();
            var moved = new Panel(host);
            var column = new BoxSizer(Orientation.VERTICAL);
            host.setSizer(column);
            column.add(moved);

            assertThat(moved.reparent(host.getParent())).isTrue();
            assertThatThrownBy(() -> host.reparent(moved)).hasMessageContaining("still in a sizer");
            assertThat(column.detach(moved)).isTrue();
            assertThat(host.reparent(moved)).isTrue();
        });
    }

    @Test
    void aChildMayLieFarOutsideItsParentAndAGaugeMayBeEmpty(Ui ui) {
        ui.run(() -> {
            var gauge = new Gauge(Stage.panel(), 0);

            gauge.move(0, 40_000);

            assertThat(gauge.getPosition().y()).isEqualTo(40_000);
            assertThat(gauge.getRange()).isZero();
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aDialogThatEndsWhileItIsBeingShownReturns(Ui ui, UiDriver driver) {
        var answer = new AtomicInteger();
        ui.post(() -> {
            var dialog = new Dialog(null, "Nothing to ask");
            dialog.onShow(event -> {
                if (dialog.isModal()) {
                    dialog.endModal(Ids.NO);
                }
            });
            answer.set(dialog.showModal());
        });

        driver.waitUntil("the dialog has returned", () -> answer.get() == Ids.NO);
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

    @Test
    void aGridWithNoColumnsGivenIsOneRow(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var grid = new GridSizer(0);
            panel.setSizer(grid);

            grid.add(new Button(panel, "One"));
            grid.add(new Button(panel, "Two"));
            panel.layout();

            assertThat(grid.getEffectiveColsCount()).isEqualTo(2);
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aWindowCannotMoveWhileWxWalksThroughItsSiblings(Ui ui, UiDriver driver) {
        var refusal = new AtomicReference<Throwable>();
        Panel host = Stage.show(ui, Panel::new);
        ui.run(() -> {
            var button = new Button(host, "Moves");
            var target = new Panel(host);
            button.onIdle(event -> {
                if (refusal.get() == null) {
                    refusal.set(catchThrowable(() -> button.reparent(target)));
                    button.whenSettled(() -> button.reparent(target));
                }
            });
        });

        driver.waitUntil("the button has moved", () -> host.getChildren().size() == 1);

        assertThat(refusal.get()).isInstanceOf(ReentrantChangeException.class).hasMessageContaining("onIdle");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aSizeHandlerMayGiveTheFocusWhileItsFrameIsFirstShown(Ui ui, UiDriver driver) {
        var sizes = new AtomicInteger();
        TextCtrl text = ui.call(() -> {
            var frame = new Frame(null, "First");
            var field = new TextCtrl(frame);
            frame.createStatusBar().onSize(event -> {
                event.skip();
                sizes.incrementAndGet();
                field.setFocus();
            });
            frame.show();
            return field;
        });

        driver.type(text, "ok");

        driver.waitUntil("the text is typed", () -> text.getValue().equals("ok"));
        assertThat(sizes).hasPositiveValue();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aWindowMayMoveAndEndWhileItIsGettingTheFocus(Ui ui, UiDriver driver) {
        Panel host = Stage.show(ui, Panel::new);
        TextCtrl first = ui.call(() -> new TextCtrl(host));
        Button next = ui.call(() -> new Button(host, "Next"));
        ui.run(() -> next.move(0, 100));
        driver.type(first, "a");
        ui.run(() -> first.onKillFocus(event -> {
            event.skip();
            if (!next.isDestroyed()) {
                next.reparent(new Panel(host));
                next.destroy();
            }
        }));

        ui.run(next::setFocus);
        driver.waitForIdle();
        driver.type("b");

        assertThat(next.isDestroyed()).isTrue();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aComboControlFromXrcOpensThoughItHasNoPopup(Scope scope, Ui ui, UiDriver driver) {
        ResourceTable table =
                Xrc.tableOf(scope, "<object class='wxComboCtrl' name='only'><size>200,30</size></object>");
        Window combo = Stage.show(ui, frame -> (Window)
                table.loadObject(new Panel(frame), table.resources().get(0)).value());

        driver.click(combo, new Point(190, 15));

        driver.waitUntil(
                "its popup is there", () -> combo.getChildren().stream().anyMatch(Window::isTopLevel));
    }

    /** GTK pauses input from a move of the mouse to the end of the next frame. */
    @Test
    @ExtendWith(InChildJvm.class)
    void aDialogThatIsShownWhilePaintingGetsInput(Ui ui, UiDriver driver) {
        var hands = new Hands(ui, driver);
        var input = new RawInput();
        var isArmed = new AtomicBoolean();
        var answer = new AtomicInteger();
        Panel panel = Stage.show(ui, Panel::new);
        hands.pointAt(panel, () -> new Point(10, 10));
        ui.run(() -> {
            panel.onMotion(event -> {
                isArmed.set(answer.get() == 0);
                panel.refresh();
            });
            panel.onPaint(event -> {
                if (isArmed.getAndSet(false) && answer.compareAndSet(0, -1)) {
                    var dialog = new Dialog(panel.getTopLevelParent(), "While painting");
                    new Button(dialog, Ids.CANCEL, "Cancel");
                    answer.set(dialog.showModal());
                }
            });
        });

        input.move(ui.call(panel::getScreenPosition).plus(new Point(20, 20)));
        driver.click(driver.find(Button.class, "Cancel"));

        driver.waitUntil("the dialog is answered", () -> answer.get() == Ids.CANCEL);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aWindowCannotMoveIntoItsOwnDialog(Ui ui) {
        ui.run(() -> {
            var owner = new Panel(Stage.panel());
            var inside = new Panel(new Frame(owner, "Owned"));

            assertThatThrownBy(() -> owner.reparent(inside)).hasMessageContaining("lie inside it");
        });
    }
}
