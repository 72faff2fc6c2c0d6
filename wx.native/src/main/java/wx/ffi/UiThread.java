package wx.ffi;

import java.security.PrivilegedAction;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** The thread that wx runs on, from first need until the process ends. Only this class decides which thread that is. */
public final class UiThread {
    // GTK's layout recurses deeply, and an overflow in native code cannot be caught.
    private static final long STACK_BYTES = 64L << 20;

    private static volatile @Nullable Thread running;

    /** Set already while wx starts. Not volatile: a thread finds itself here only by its own write. */
    private static @Nullable Thread inCharge;

    /** Runs each attempt to start wx, if the program has given a thread for that. */
    private static @Nullable Executor givenThread;

    private UiThread() {}

    /**
     * Starts wx unless it runs. After a failure it may be tried again.
     *
     * @param display the display to open, or empty for that of the environment
     * @throws NativeFailure if wx cannot be loaded or there is no display
     */
    public static synchronized void ensureStarted(String applicationName, String display) {
        if (running != null) {
            return;
        }
        var started = new CompletableFuture<Thread>();
        Runnable attempt = () -> runWx(applicationName, display, started);
        if (givenThread != null) {
            givenThread.execute(attempt);
        } else {
            startOwnThread(attempt);
        }
        try {
            running = started.join();
        } catch (CompletionException e) {
            Throwable cause = e.getCause();
            throw NativeFailure.unavailable(
                    "Cannot start the UI: " + (cause instanceof NativeFailure ? cause.getMessage() : cause), cause);
        }
    }

    /** Keeps the calling thread for wx to start on, and never returns. The program goes on on a new thread. */
    public static void takeOverCurrent(Runnable program) {
        if (isVirtual(Thread.currentThread())) {
            throw new IllegalStateException("A virtual thread cannot be the UI thread");
        }
        BlockingQueue<Runnable> attempts = new LinkedBlockingQueue<>();
        synchronized (UiThread.class) {
            if (running != null || givenThread != null) {
                throw new IllegalStateException(
                        "The UI has its thread already. Give it one only once, and before the first use of Ui");
            }
            new Thread(program, "wx-program").start();
            givenThread = attempts::add;
        }
        while (true) {
            try {
                attempts.take().run();
            } catch (InterruptedException ignored) {
                // Whoever needs the UI later would wait for this thread for ever.
            }
        }
    }

    /** The UI thread, or null before it has started. */
    public static @Nullable Thread running() {
        return running;
    }

    @SuppressWarnings("ReferenceEquality")
    public static boolean isCurrent() {
        return Thread.currentThread() == inCharge;
    }

    @SuppressWarnings("removal") // the only way on JDK 17 to keep a thread from pinning its creator's class loaders
    private static void startOwnThread(Runnable work) {
        Thread thread = java.security.AccessController.doPrivileged(
                (PrivilegedAction<Thread>) () -> new Thread(null, work, "wx-ui", STACK_BYTES, false));
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
    }

    /** Returns only if wx cannot start. */
    private static void runWx(String applicationName, String display, CompletableFuture<Thread> started) {
        inCharge = Thread.currentThread();
        try {
            Door.call(Builtin.START_UI, frame -> {
                frame.putString(applicationName);
                frame.putString(display);
            });
        } catch (Throwable failure) {
            inCharge = null;
            started.completeExceptionally(failure);
            return;
        }
        started.complete(Thread.currentThread());
        while (true) {
            try {
                Door.call(Builtin.RUN_UI, frame -> {});
            } catch (NativeFailure escaped) {
                Door.reportEscaped(escaped);
            }
        }
    }

    /** Such a thread moves between those of the system. JDK 17 has no method to ask. */
    private static boolean isVirtual(Thread thread) {
        try {
            return (Boolean) Thread.class.getMethod("isVirtual").invoke(thread);
        } catch (ReflectiveOperationException noVirtualThreads) {
            return false;
        }
    }
}
