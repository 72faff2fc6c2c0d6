package wx.itests.gdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.gdi.ArtProvider;
import wx.gdi.Bitmap;
import wx.gdi.Colour;
import wx.gdi.Cursor;
import wx.gdi.Display;
import wx.gdi.Font;
import wx.gdi.Rect;
import wx.gdi.Size;
import wx.gdi.StockCursor;
import wx.gdi.SystemColour;
import wx.gdi.SystemMetric;
import wx.gdi.SystemSettings;
import wx.testing.WxTest;

@WxTest
class ThemeTest {
    @Test
    void theThemeSuppliesArtColoursAndCursors(Ui ui) {
        ui.run(() -> {
            var size = new Size(24, 24);
            assertThat(ArtProvider.getBitmap("wxART_FILE_OPEN", size).map(Bitmap::getSize))
                    .contains(size);
            assertThat(ArtProvider.getBitmap("no-such-art")).isEmpty();
            assertThat(SystemSettings.getColour(SystemColour.WINDOW))
                    .isNotEqualTo(SystemSettings.getColour(SystemColour.WINDOWTEXT));
            assertThat(new Cursor(StockCursor.HAND).isOk()).isTrue();
        });
    }

    @Test
    void theDisplayAndColourNamesComeFromTheSystem(Ui ui) {
        ui.run(() -> {
            Rect screen = new Display().getGeometry();

            assertThat(screen.width()).isEqualTo(SystemSettings.getMetric(SystemMetric.SCREEN_X));
            assertThat(Display.getFromPoint(screen.centre())).isZero();
            assertThatThrownBy(() -> new Display(Display.getCount())).hasMessageContaining("index");
            assertThat(Colour.parse("rgb(0, 0, 255)")).contains(Colour.BLUE);
            assertThat(Colour.parse("no colour")).isEmpty();
        });
    }

    @Test
    void aFontOfSizeMinusOneHasTheSystemsSize(Ui ui) {
        ui.run(() -> assertThat(new Font(-1).getPointSize()).isBetween(6, 30));
    }
}
