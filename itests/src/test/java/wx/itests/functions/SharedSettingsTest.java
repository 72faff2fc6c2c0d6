package wx.itests.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import wx.core.ext.Scope;
import wx.itests.plugins.settings.Forgetful;
import wx.itests.support.Child;
import wx.itests.support.EmbeddedFramework;
import wx.itests.support.InChildJvm;
import wx.itests.support.Plugins;
import wx.resources.FileConfig;
import wx.resources.Settings;
import wx.resources.internal.settings.ScopedSettings;

/** A settings file outlasts its writers, and is not theirs alone. */
class SharedSettingsTest {
    private static final int KEYS = 100;

    @TempDir
    Path folder;

    /** Opens the file, waits for the end of its input, writes keys at once, and exits with one more unflushed. */
    static final class Writer {
        public static void main(String[] arguments) throws IOException {
            Path file = Path.of(arguments[0]);
            Settings settings = new ScopedSettings(Scope.open("writer")).inFile(file);
            FileConfig.open(file).write("/last/" + arguments[1], 1);
            System.out.println("ready");
            System.in.readAllBytes();
            for (int key = 0; key < KEYS; key++) {
                settings.writeResource("keys", arguments[1] + key, key);
            }
            System.gc();
            System.exit(0);
        }
    }

    @Test
    void twoProcessesLoseNoKeyNotEvenAtTheirExit() throws Exception {
        Path file = folder.resolve("new/app.ini");
        try (Child one = Child.jvm(Writer.class, file.toString(), "a").start();
                Child other = Child.jvm(Writer.class, file.toString(), "b").start()) {
            one.awaitOutput("ready");
            other.awaitOutput("ready");
            one.process().getOutputStream().close();
            other.process().getOutputStream().close();
            assertThat(one.waitFor().exitCode()).as(one.output()).isZero();
            assertThat(other.waitFor().exitCode()).as(other.output()).isZero();
        }
        assertThat(Files.readAllLines(file)).contains("a=1", "b=1").hasSize(2 * KEYS + 4);
        assertThat(file.getParent().toFile().list()).containsExactly("app.ini");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aBundleThatStopsHasItsChangesSaved() throws Exception {
        Path file = folder.resolve("app.ini");
        try (var framework = new EmbeddedFramework(Map.of("file", file.toString()))) {
            Bundle plugin = framework
                    .startShipped("wx.gdi", "wx.widgets", "wx.resources")
                    .start(Plugins.build(Forgetful.class));
            assertThat(file).doesNotExist();
            plugin.stop();
            assertThat(file).hasContent("started=1\nstopped=1");
        }
    }
}
