package wx.itests.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.core.support.AtomicFile;
import wx.testing.WxTest;
import wx.widgets.Frame;
import wx.widgets.TextCtrl;

@WxTest
@EnabledOnOs(OS.WINDOWS)
class FilesOnWindowsTest {
    @Test
    void aFileWithAnyNameIsReplacedAndThenReadByWx(Ui ui, @TempDir Path folder) throws IOException {
        Path file = Files.createDirectory(folder.resolve("my папка")).resolve("文 😀.txt");
        Files.writeString(file, "old");

        AtomicFile.write(file, out -> out.write("new".getBytes(StandardCharsets.UTF_8)));

        ui.run(() -> {
            var text = new TextCtrl(new Frame(null, "Test"));
            text.loadFile(file);
            assertThat(text.getValue()).isEqualTo("new");
        });
        assertThat(file.getParent().toFile().list()).hasSize(1);
    }
}
