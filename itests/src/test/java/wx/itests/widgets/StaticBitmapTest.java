package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.gdi.Bitmap;
import wx.testing.WxTest;
import wx.widgets.StaticBitmap;

@WxTest
class StaticBitmapTest {
    @Test
    void itKeepsItsBitmap(Ui ui) {
        ui.run(() -> {
            var picture = new StaticBitmap(Stage.panel(), new Bitmap(9, 9));

            assertThat(picture.getBitmap().getWidth()).isEqualTo(9);
        });
    }
}
