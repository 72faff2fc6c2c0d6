package wx.core.internal.threads;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import wx.ffi.TaskQueue;
import wx.ffi.UiThread;

/** Waits for the UI thread without joining a deadlock: the waiting thread often holds one of the framework's locks. */
public final class UiWait {
    private static final int POLL_MILLIS = 50;
    private static final int STUCK_POLLS = 40;
    private static final int CLEAN_UP_POLLS = 100;

    private UiWait() {}

    /** Waits for a task, which is cancelled if the wait is interrupted or the two threads wait for each other. */
    public static <T> T forTask(CompletableFuture<T> result, Consumer<RuntimeException> cancel) {
        boolean interrupted = false;
        int stuckPolls = 0;
        while (!result.isDone()) {
            try {
                stuckPolls = !poll(result) && uiWaitsOnFramework() ? stuckPolls + 1 : 0;
            } catch (InterruptedException e) {
                interrupted = true;
                cancel.accept(new IllegalStateException("Interrupted while waiting for the UI thread", e));
            }
            if (!result.isDone() && uiEndsTheJvm()) {
                var exiting = new IllegalStateException("The UI thread has called System.exit, and runs no more tasks");
                cancel.accept(exiting);
                throw exiting;
            }
            if (stuckPolls == STUCK_POLLS && holdsFrameworkLock()) {
                cancel.accept(new IllegalStateException("Deadlock: the UI thread waits for the framework, while this"
                        + " thread waits for the UI thread inside a framework operation. Use Ui.post here."));
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return result.join();
    }

    /** Runs work on the UI thread, if there is one. It may as well finish later, so a stuck thread is not awaited. */
    public static void cleanUp(Runnable work) {
        if (UiThread.running() == null || UiThread.isCurrent()) {
            work.run();
            return;
        }
        var done = new CompletableFuture<Boolean>();
        TaskQueue.postChore(() -> {
            try {
                work.run();
            } finally {
                done.complete(true);
            }
        });
        try {
            for (int polls = 0; polls < CLEAN_UP_POLLS; polls++) {
                if (uiEndsTheJvm() || poll(done) || uiWaitsOnFramework()) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean poll(CompletableFuture<?> future) throws InterruptedException {
        try {
            future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException e) {
            return future.isDone();
        }
    }

    /** It then waits for the shutdown hooks, one of which usually stops the framework. */
    private static boolean uiEndsTheJvm() {
        Thread ui = UiThread.running();
        return ui != null
                && ui.getState() != Thread.State.RUNNABLE
                && Arrays.stream(ui.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
    }

    private static boolean uiWaitsOnFramework() {
        Thread ui = UiThread.running();
        return ui != null
                && ui.getState() != Thread.State.RUNNABLE
                && Arrays.stream(ui.getStackTrace())
                        .map(StackTraceElement::getClassName)
                        .filter(name -> !name.startsWith("java.") && !name.startsWith("jdk."))
                        .limit(1)
                        .anyMatch(UiWait::isFramework);
    }

    private static boolean holdsFrameworkLock() {
        return StackWalker.getInstance().walk(frames -> frames.anyMatch(frame -> isFramework(frame.getClassName())));
    }

    private static boolean isFramework(String className) {
        return className.startsWith("org.apache.felix.") || className.startsWith("org.eclipse.osgi.");
    }
}
