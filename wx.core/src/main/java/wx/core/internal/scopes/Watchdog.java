package wx.core.internal.scopes;

import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wx.core.internal.objects.OwnerScope;
import wx.core.internal.objects.ThreadState;
import wx.core.internal.reports.Reports;
import wx.core.internal.threads.Daemons;
import wx.ffi.TaskQueue;
import wx.ffi.UiThread;

/** Names the bundle that keeps the UI thread from its events. It never wakes a UI thread that is idle. */
public final class Watchdog {
    private static final int STUCK_SECONDS = 4;
    private static final int SHOWN_FRAMES = 30;
    private static volatile @Nullable Thread thread;

    private Watchdog() {}

    static void ensureStarted() {
        if (thread == null) {
            start();
        }
    }

    private static synchronized void start() {
        if (thread == null) {
            thread = Daemons.start("wx-watchdog", Watchdog::watch);
        }
    }

    public static synchronized void stop() {
        Thread running = thread;
        if (running != null) {
            running.interrupt();
            thread = null;
        }
    }

    private static void watch() {
        try {
            while (true) {
                TimeUnit.SECONDS.sleep(1);
                if (ThreadState.scopeOfUiThread() != null) {
                    // Code that waits in a modal dialog is not stuck: that runs tasks.
                    var answered = new CountDownLatch(1);
                    TaskQueue.postChore(answered::countDown);
                    if (!answered.await(STUCK_SECONDS, TimeUnit.SECONDS)) {
                        report();
                        answered.await();
                    }
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private static void report() {
        OwnerScope culprit = ThreadState.scopeOfUiThread();
        Thread ui = UiThread.running();
        // Without a scope, it is working through a long queue.
        if (culprit != null && ui != null) {
            Reports.warning(
                    culprit,
                    "The UI thread has been busy for " + STUCK_SECONDS + " seconds, in " + culprit.name() + ":"
                            + Arrays.stream(ui.getStackTrace())
                                    .limit(SHOWN_FRAMES)
                                    .map(frame -> "\n    " + frame)
                                    .collect(Collectors.joining()));
        }
    }
}
