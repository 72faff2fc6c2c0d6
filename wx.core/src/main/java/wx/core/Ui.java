package wx.core;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import wx.ffi.UiThread;

/**
 * Runs code on the UI thread, which starts on first need. Each bundle gets a {@code Ui} of its own. What is made in its
 * tasks, and in handlers bound from them, belongs to that bundle and goes when it stops.
 *
 * <p>Each way to run a task throws {@link WxUnavailableException} if wx cannot start, and {@link
 * ScopeClosedException} once the bundle has stopped.
 */
@ProviderType
public interface Ui {
    /**
     * Makes the calling thread the UI thread, and never returns. The program goes on on a new thread, and wx starts on
     * this one at first need. Unless this thread is a daemon, the JVM then ends only by {@code System.exit}.
     *
     * <p>Give the thread a stack of 64 MB, as {@code -Xss64m} does. With less, deeply nested windows or documents can
     * overflow it in native code, which ends the process.
     *
     * @throws IllegalStateException if the UI has started or has been given a thread, or if this thread is virtual
     */
    static void takeOverCurrentThread(Runnable program) {
        UiThread.takeOverCurrent(Objects.requireNonNull(program, "program"));
    }

    /** Runs a task and waits for it; on the UI thread, runs it at once. What the task throws is thrown here. */
    void run(Runnable task);

    /** Like {@link #run}, with a result. */
    <T extends @Nullable Object> T call(Supplier<T> task);

    /**
     * Queues a task and returns. Tasks start in the order they were queued. One starts inside another posted one only while that
     * waits for the user, in a modal dialog, a menu or a drag. What one throws is logged.
     */
    void post(Runnable task);

    /** An executor that {@linkplain #post posts}, for {@code CompletableFuture} and its like. */
    Executor executor();

    /** Whether the caller is on the UI thread. */
    boolean isUiThread();
}
