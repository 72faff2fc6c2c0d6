package wx.ffi;

import java.security.PrivilegedAction;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** The thread that wx runs on, from first need until the process ends. Only this class decides which thread that is. */
public final class UiThread extends Thread {
    // GTK's layout recurses deeply, and an overflow in native code cannot be caught.
    private static final long STACK_BYTES = 64L << 20;

    private static volatile @Nullable UiThread running;

    private final FrameStack frames = new FrameStack();
    private final CompletableFuture<UiThread> started = new CompletableFuture<>();
    private final String applicationName;
    private final String display;

    private UiThread(String applicationName, String display) {
        super(null, null, "wx-ui", STACK_BYTES, false);
        this.applicationName = applicationName;
        this.display = display;
        setDaemon(true);
        setContextClassLoader(null);
    }

    /**
     * Starts wx unless it runs. After a failure it may be tried again.
     *
     * @param display the display to open, or empty for that of the environment
     * @throws NativeFailure if wx cannot be loaded or there is no display
     */
    @SuppressWarnings("removal") // the only way on JDK 17 to keep a thread from pinning its creator's class loaders
    public static synchronized void ensureStarted(String applicationName, String display) {
        if (running != null) {
            return;
        }
        UiThread thread = java.security.AccessController.doPrivileged(
                (PrivilegedAction<UiThread>) () -> new UiThread(applicationName, display));
        thread.start();
        try {
            running = thread.started.join();
        } catch (CompletionException e) {
            Throwable cause = e.getCause();
            throw NativeFailure.unavailable(
                    "Cannot start the UI: " + (cause instanceof NativeFailure ? cause.getMessage() : cause), cause);
        }
    }

    /** The UI thread, or null before it has started. */
    public static @Nullable Thread running() {
        return running;
    }

    public static boolean isCurrent() {
        return Thread.currentThread() instanceof UiThread;
    }

    FrameStack frames() {
        return frames;
    }

    @Override
    public void run() {
        if (!isCurrent() || started.isDone()) {
            throw new IllegalStateException("The UI thread runs by itself");
        }
        try {
            Door.call(Builtin.START_UI, frame -> {
                frame.putString(applicationName);
                frame.putString(display);
            });
        } catch (Throwable failure) {
            started.completeExceptionally(failure);
            return;
        }
        started.complete(this);
        while (true) {
            try {
                Door.call(Builtin.RUN_UI, frame -> {});
            } catch (NativeFailure escaped) {
                Door.reportEscaped(escaped);
            }
        }
    }
}
