package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.dialogs.Wizard;
import wx.dialogs.WizardPage;
import wx.gdi.GraphicsContext;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.itests.support.Xrc;
import wx.resources.ResourceTable;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.ComboBox;
import wx.widgets.PaintDC;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;
import wx.widgets.Window;
import wx.widgets.aui.AuiManager;
import wx.widgets.aui.AuiPaneInfo;

/** Objects that wx would go on using after what they depend on has ended. */
@WxTest
@ExtendWith(InChildJvm.class)
class LeftoversTest {
    @Test
    void aGraphicsContextOutlivesItsPaintHandler(Ui ui, UiDriver driver) {
        var kept = new AtomicReference<GraphicsContext>();
        Window canvas = Stage.show(ui, frame -> {
            var window = new Window(frame);
            window.onPaint(e -> kept.set(GraphicsContext.create(new PaintDC(window))));
            return window;
        });
        driver.waitUntil("it is painted", () -> kept.get() != null);

        ui.run(canvas::destroy);

        ui.run(() -> {
            kept.get().drawText("Too late", 0, 0);
            assertThat(kept.get().getTextExtent("Too late").width()).isNotNegative();
            kept.get().close();
        });
    }

    @Test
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
    void anEventOfWxsOwnCannotBeQueued(Ui ui, UiDriver driver) {
        var refusal = new AtomicReference<Throwable>();
        TextCtrl field = Stage.show(ui, TextCtrl::new);
        ui.run(() -> field.onKeyDown(e -> refusal.set(catchThrowable(() -> field.addPendingEvent(e)))));

        driver.type(field, "a");

        driver.waitUntil("the key arrives", () -> refusal.get() != null);
        assertThat(refusal.get()).hasMessageContaining("event is one of wx's own");
    }

    @Test
    void aWizardFromXrcForgetsADestroyedPage(Scope scope, Ui ui) {
        ResourceTable table = Xrc.tableOf(scope, """
                <object class="wxWizard" name="wizard">
                  <object class="wxWizardPageSimple" name="first"/><object class="wxWizardPageSimple" name="second"/>
                </object>""");
        ui.run(() -> {
            var wizard =
                    (Wizard) table.loadObject(null, table.resources().get(0)).value();
            WizardPage first = table.find(wizard, "first", WizardPage.class);
            WizardPage second = table.find(wizard, "second", WizardPage.class);
            assertThat(first.getNext()).isSameAs(second);
            assertThat(catchThrowable(() -> second.reparent(Stage.panel()))).isInstanceOf(IllegalStateException.class);

            second.destroy();

            assertThat(first.getNext()).isNull();
        });
    }

    @Test
    void aDestroyedWindowIsNotAmongThoseWaitingForTheMouse(Ui ui, UiDriver driver) {
        Panel panel = Stage.show(ui, Panel::new);
        Window second = ui.call(() -> new Window(panel));
        Window third = ui.call(() -> new Window(panel));
        driver.waitForIdle();
        ui.run(() -> List.of(panel, second, third).forEach(Window::captureMouse));

        ui.run(second::destroy);
        ui.run(third::hide);

        driver.waitUntil("all have lost the mouse", () -> Window.getCapture() == null);
    }

    @Test
    void aWindowIsDestroyedAsItLosesTheMouse(Ui ui, UiDriver driver) {
        Panel panel = Stage.show(ui, Panel::new);
        driver.waitForIdle();
        ui.run(() -> {
            panel.onMouseCaptureLost(e -> panel.destroy());
            panel.captureMouse();
        });

        ui.run(panel::hide);

        driver.waitUntil("it is destroyed", panel::isDestroyed);
        assertThat(ui.call(Window::getCapture)).isNull();
    }

    @Test
    void inputGoesOnAfterAComboBoxIsDestroyedAsItOpens(Ui ui, UiDriver driver) {
        ComboBox box = Stage.show(ui, frame -> new ComboBox(frame, "", List.of("one")));
        driver.type(box, "");
        ui.run(() -> box.onDropDown(e -> box.getParent().destroy()));

        ui.run(box::popup);

        driver.waitUntil("it is destroyed", box::isDestroyed);
        TextCtrl field = Stage.show(ui, TextCtrl::new);
        driver.type(field, "a");
        driver.waitUntil("input arrives", () -> field.getValue().equals("a"));
    }
}
