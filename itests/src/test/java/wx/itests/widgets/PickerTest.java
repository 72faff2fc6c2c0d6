package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.gdi.Colour;
import wx.gdi.Font;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.ColourPickerCtrl;
import wx.widgets.Dialog;
import wx.widgets.DirPickerCtrl;
import wx.widgets.FilePickerCtrl;
import wx.widgets.FontPickerCtrl;
import wx.widgets.Frame;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;

@WxTest
class PickerTest {
    @Test
    void pickersReportWhatIsTypedIntoThem(Ui ui, @TempDir Path folder) {
        List<String> seen = new CopyOnWriteArrayList<>();
        ui.run(() -> {
            Panel panel = Stage.panel();
            var colours = new ColourPickerCtrl(panel, Colour.BLACK, ColourPickerCtrl.CLRP_USE_TEXTCTRL);
            var fonts = new FontPickerCtrl(panel, new Font(10), FontPickerCtrl.FNTP_USE_TEXTCTRL);
            var folders = new DirPickerCtrl(panel, "Folder", DirPickerCtrl.DIRP_USE_TEXTCTRL);
            colours.onChange(e -> seen.add(e.getColour().toHtml()));
            fonts.onChange(e -> seen.add("size " + e.getFont().getPointSize()));
            folders.onChange(e -> seen.add(e.getPath().toString()));

            Map.of(colours, "#FF8000", fonts, "Sans 20", folders, folder.toString())
                    .forEach((picker, text) -> ((TextCtrl) picker.getChildren().get(0)).setValue(text));

            assertThat(seen).containsExactlyInAnyOrder("#FF8000", "size 20", folder.toString());
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aFilePickerOutlivesTheWindowThatWasActiveWhenItWasMade(Ui ui, UiDriver driver) {
        Frame other = Stage.show(ui, frame -> frame);
        driver.waitForIdle();
        Dialog dialog = ui.call(() -> {
            var made = new Dialog(null, "Pickers");
            new FilePickerCtrl(made, "File", "*", FilePickerCtrl.FLP_OPEN);
            new DirPickerCtrl(made);
            return made;
        });

        ui.run(other::destroy);
        driver.waitForIdle();
        ui.run(dialog::destroy);

        driver.waitForIdle();
        assertThat(dialog.isDestroyed()).isTrue();
    }

    @Test
    void pickersKeepThePathsThatTheyAreSetTo(Ui ui, @TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("chosen.txt"));
        ui.run(() -> {
            Panel panel = Stage.panel();
            var files = new FilePickerCtrl(panel);
            var folders = new DirPickerCtrl(panel);
            assertThat(files.getPath()).isEmpty();

            files.setPath(file);
            folders.setPath(folder);

            assertThat(files.getPath()).contains(file);
            assertThat(folders.getPath()).contains(folder);
        });
    }
}
