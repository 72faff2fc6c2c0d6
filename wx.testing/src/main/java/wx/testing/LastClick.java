package wx.testing;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import wx.widgets.Window;

/**
 * GDK knows the window of the last click only by its address, which a new window can take over. A click there at the
 * same spot, as by the next test, would arrive as the second half of a double click.
 */
final class LastClick {
    // GTK's default, and a little more.
    private static final Duration DOUBLE_CLICK = Duration.ofMillis(420);

    private static WeakReference<Window> target = new WeakReference<>(null);
    private static long forgottenAt = System.nanoTime();

    private LastClick() {}

    static synchronized void note(Window window) {
        target = new WeakReference<>(window);
        forgottenAt = System.nanoTime() + DOUBLE_CLICK.toNanos();
    }

    static synchronized void outwaitIfItsWindowIsGone() {
        Window window = target.get();
        while ((window == null || window.isDestroyed()) && forgottenAt - System.nanoTime() > 0) {
            LockSupport.parkNanos(forgottenAt - System.nanoTime());
        }
    }
}
