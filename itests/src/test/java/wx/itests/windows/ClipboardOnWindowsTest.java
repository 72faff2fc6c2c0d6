package wx.itests.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import wx.clipboard.ClipboardFormat;
import wx.clipboard.OpenClipboard;
import wx.clipboard.Selection;
import wx.clipboard.internal.ScopedClipboard;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Bitmap;
import wx.gdi.Image;
import wx.testing.WxTest;
import wx.widgets.Frame;
import wx.widgets.TextCtrl;

@WxTest
@EnabledOnOs(OS.WINDOWS)
class ClipboardOnWindowsTest {
    private static OpenClipboard open(Scope scope) {
        return new ScopedClipboard(scope).open(Selection.CLIPBOARD);
    }

    @Test
    void textGoesToAndFromTheSystemsOwnControl(Scope scope, Ui ui) {
        var clipboard = new ScopedClipboard(scope);
        TextCtrl text = ui.call(() -> new TextCtrl(new Frame(null, "Test"), "", TextCtrl.TE_MULTILINE));

        clipboard.setText("Привет 😀\nworld");
        ui.run(() -> {
            text.paste();
            assertThat(text.getValue()).isEqualTo("Привет 😀\nworld");
            text.setSelection(7, 11);
            text.copy();
        });

        assertThat(clipboard.getText()).contains("😀\nw");
    }

    @Test
    void filesKeepTheirDrivesAndNames(Scope scope) {
        List<Path> files = List.of(Path.of("C:\\my folder\\Привет 100%41 #1.txt"), Path.of("D:\\b"));
        try (OpenClipboard clipboard = open(scope)) {
            clipboard.setFiles(files);

            assertThat(clipboard.getFiles()).isEqualTo(files);
        }
    }

    @Test
    void aPictureIsAlsoOfferedInTheSystemsFormat(Scope scope, Ui ui) {
        byte[] pixels = {-1, 0, 0, 0, -1, 0, 0, 0, -1};
        try (OpenClipboard clipboard = open(scope)) {
            ui.run(() -> {
                var image = new Image(3, 1);
                image.setData(pixels);
                clipboard.setBitmap(new Bitmap(image));

                byte[] file =
                        clipboard.getData(new ClipboardFormat("image/bmp")).orElseThrow();
                assertThat(new Image(file).getData()).isEqualTo(pixels);
                assertThat(clipboard.getBitmap().orElseThrow().convertToImage().getData())
                        .isEqualTo(pixels);
            });
        }
    }

    @Test
    void aProgramsOwnFormatLastsUntilTheClipboardIsCleared(Scope scope) {
        ClipboardFormat own = new ScopedClipboard(scope).registerFormat("application/x-test");
        try (OpenClipboard clipboard = open(scope)) {
            clipboard.setData(Map.of(own, new byte[] {1, 0, 2}));
            assertThat(clipboard.getData(own).orElseThrow()).containsExactly(1, 0, 2);

            clipboard.clear();
            assertThat(clipboard.formats()).isEmpty();
        }
    }

    @Test
    void thereIsNoPrimarySelection(Scope scope) {
        try (OpenClipboard primary = new ScopedClipboard(scope).open(Selection.PRIMARY)) {
            assertThatThrownBy(primary::getText)
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContaining("primary selection");
        }
    }
}
