package wx.itests.widgets;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ids;
import wx.core.Ui;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.itests.support.RawInput;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.Dialog;
import wx.widgets.Panel;

@WxTest
class DialogTest {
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
}
