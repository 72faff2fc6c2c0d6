package wx.itests.hazards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.gdi.Orientation;
import wx.gdi.Size;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.BoxSizer;
import wx.widgets.Button;
import wx.widgets.Frame;
import wx.widgets.ListBox;
import wx.widgets.Notebook;
import wx.widgets.Panel;
import wx.widgets.SizerFlags;

@WxTest
@ExtendWith(InChildJvm.class)
class BadArgumentTest {
    @Test
    @SuppressWarnings("NullAway") // passing null is the point
    void theExceptionNamesTheArgument(Ui ui) {
        ui.run(() -> {
            var frame = new Frame(null, "Arguments");
            var book = new Notebook(frame);
            var panel = new Panel(frame);
            var sizer = new BoxSizer(Orientation.VERTICAL);
            panel.setSizer(sizer);

            assertThatThrownBy(() -> new Button(null, "Orphan")).hasMessageContaining("parent");
            assertThatThrownBy(() -> frame.setTitle(null)).hasMessageContaining("title");
            assertThatThrownBy(() -> book.getPage(3)).hasMessageContaining("index is 3");
            assertThatThrownBy(() -> book.addPage(book, "Itself")).hasMessageContaining("page");
            assertThatThrownBy(() -> sizer.add(panel)).hasMessageContaining("window");
            assertThatThrownBy(() -> frame.setSizer(sizer)).hasMessageContaining("sizer");
        });
    }

    @Test
    void aWindowCannotBecomeHugeOneSideAtATime(Ui ui) {
        ui.run(() -> {
            var frame = new Frame(null, "");
            frame.setSize(10, 32767);
            assertThatThrownBy(() -> frame.setClientSize(32767, -1)).hasMessageContaining("8192 times 8192");
            assertThatThrownBy(() -> frame.setMinSize(new Size(32767, 10))).hasMessageContaining("8192 times 8192");
        });
    }

    @Test
    void aSizerCannotMakeAControlHuge(Ui ui, UiDriver driver) {
        ListBox list = ui.call(() -> {
            var frame = new Frame(null, "");
            var panel = new Panel(frame);
            var made = new ListBox(panel, List.of("one"));
            var sizer = new BoxSizer(Orientation.VERTICAL);
            sizer.add(made, new SizerFlags(1).expand());
            panel.setSizer(sizer);
            panel.setVirtualSize(new Size(4_000_000, 4_000_000));
            frame.show();
            panel.layout();
            return made;
        });

        driver.waitForIdle();

        assertThat(ui.call(list::getSize)).isEqualTo(new Size(8192, 8192));
    }
}
