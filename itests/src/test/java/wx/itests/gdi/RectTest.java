package wx.itests.gdi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import wx.gdi.Rect;

class RectTest {
    @Test
    void itShrinksNoFurtherThanToItsCentre() {
        var rect = new Rect(100, 200, 20, 7);

        assertThat(rect.inflate(-3, 2)).isEqualTo(new Rect(103, 198, 14, 11));
        assertThat(rect.inflate(-50, -4)).isEqualTo(new Rect(110, 203, 0, 0));
    }
}
