package wx.itests.gdi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.gdi.PrintData;
import wx.gdi.PrintOrientation;
import wx.testing.WxTest;

@WxTest
class PrintDataTest {
    @Test
    void printDataKeepsItsSettings(Ui ui) {
        ui.run(() -> {
            var data = new PrintData();
            data.setOrientation(PrintOrientation.LANDSCAPE);
            data.setNoCopies(3);

            assertThat(data.getOrientation()).isEqualTo(PrintOrientation.LANDSCAPE);
            assertThat(data.getNoCopies()).isEqualTo(3);
        });
    }
}
