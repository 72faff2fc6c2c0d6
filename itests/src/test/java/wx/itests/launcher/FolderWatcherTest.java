package wx.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wxosgi.launcher.platform.FolderWatcher;

class FolderWatcherTest {
    @Test
    void aSlowSaveInPlaceIsReportedOnlyWhenItHasContent(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("App.java"), "old");
        var lengths = new LinkedBlockingQueue<Long>();
        FolderWatcher.watchFile(file, () -> lengths.add(file.toFile().length()));

        Files.writeString(file, "");
        // Longer than a burst. A late watcher cannot fail the test.
        Thread.sleep(300);
        Files.writeString(file, "newer");

        assertThat(lengths.poll(1, TimeUnit.MINUTES)).isEqualTo(5);
    }
}
