package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.gdi.Orientation;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Panel;
import wx.widgets.ScrollBar;

@WxTest
class ScrollBarTest {
    @Test
    void aClickMovesTheThumb(Ui ui, UiDriver driver) {
        var orientation = new AtomicReference<Orientation>();
        ScrollBar bar = Stage.show(ui, frame -> {
            var made = new ScrollBar(new Panel(frame));
            made.setSize(0, 150, 300, 20);
            made.setScrollbar(0, 10, 100, 10);
            made.onChange(e -> orientation.set(e.getOrientation()));
            return made;
        });

        driver.click(bar);

        driver.waitUntil("it moves", () -> orientation.get() == Orientation.HORIZONTAL);
        assertThat(ui.call(bar::getThumbPosition)).isPositive();
    }
}
