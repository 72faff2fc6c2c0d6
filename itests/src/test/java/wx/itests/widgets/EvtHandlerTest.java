package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.TextCtrl;

@WxTest
class EvtHandlerTest {
    @Test
    @ExtendWith(InChildJvm.class)
    void anEventOfWxsOwnCannotBeQueued(Ui ui, UiDriver driver) {
        var refusal = new AtomicReference<Throwable>();
        TextCtrl field = Stage.show(ui, TextCtrl::new);
        ui.run(() -> field.onKeyDown(e -> refusal.set(catchThrowable(() -> field.addPendingEvent(e)))));

        driver.type(field, "a");

        driver.waitUntil("the key arrives", () -> refusal.get() != null);
        assertThat(refusal.get()).hasMessageContaining("event is one of wx's own");
    }
}
