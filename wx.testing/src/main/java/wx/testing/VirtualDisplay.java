package wx.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wx.internal.os.Machine;

/** The display that tests run on. */
public final class VirtualDisplay {
    private static final String PROPERTY = "wx.display";

    @SuppressWarnings("UnusedVariable") // collecting the process would close its input
    private static @Nullable Process keeperOfXvfb;

    private VirtualDisplay() {}

    /**
     * Starts an Xvfb for the rest of this JVM's life, unless there is a display.
     *
     * @return the display's name, to pass on to child processes; empty on Windows
     */
    public static synchronized String ensureDisplay() {
        if (!Machine.needsDisplay()) {
            return "";
        }
        return Stream.of(System.getProperty(PROPERTY), System.getenv("DISPLAY"), System.getenv("WAYLAND_DISPLAY"))
                .filter(name -> name != null && !name.isEmpty())
                .findFirst()
                .orElseGet(VirtualDisplay::startXvfb);
    }

    private static String startXvfb() {
        // The shell ends the server when its input closes, which is when this JVM is gone, however it goes. Ending it
        // earlier, from a shutdown hook, would make GTK exit with an error of its own.
        // With -r, a key does not repeat when a busy machine delays its release.
        String script =
                "Xvfb -displayfd 1 -screen 0 1280x1024x24 -noreset -r -nolisten tcp & exec >&-; read _; kill $!";
        try {
            Process keeper = new ProcessBuilder("sh", "-c", script)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String number = keeper.inputReader(StandardCharsets.US_ASCII).readLine();
            if (number == null) {
                keeper.destroy();
                throw new IOException("Xvfb did not start; on Debian, install xvfb");
            }
            keeperOfXvfb = keeper;
            System.setProperty(PROPERTY, ":" + number);
            return ":" + number;
        } catch (IOException e) {
            throw new UncheckedIOException("There is no display, and none could be started", e);
        }
    }
}
