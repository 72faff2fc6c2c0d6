package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.gdi.GraphicsContext;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.PaintDC;
import wx.widgets.Window;

@WxTest
class GraphicsContextTest {
    @Test
    @ExtendWith(InChildJvm.class)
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
}
