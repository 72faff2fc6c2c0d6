package wx.core.internal.objects;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wx.core.NativeObject;
import wx.core.internal.reports.Reports;
import wx.core.internal.threads.Daemons;
import wx.ffi.TaskQueue;
import wx.ffi.UiThread;

/** Frees the native side of collected wrappers: on the UI thread, unless their class allows any. */
public final class Collector {
    static final ReferenceQueue<NativeObject> QUEUE = new ReferenceQueue<>();

    private static final int BATCH = 1000;
    private static volatile @Nullable Thread waiter;

    private Collector() {}

    static void holdWeakly(NativeObject wrapper) {
        Peer peer = Peer.of(wrapper);
        peer.heldWeakly = true;
        peer.strongWrapper = null;
        if (waiter == null) {
            start();
        }
    }

    public static synchronized void stop() {
        Thread thread = waiter;
        if (thread != null) {
            thread.interrupt();
            waiter = null;
        }
    }

    private static synchronized void start() {
        if (waiter == null) {
            waiter = Daemons.start("wx-collector", Collector::awaitCollected);
        }
    }

    private static void awaitCollected() {
        try {
            while (true) {
                List<Peer> forUi = new ArrayList<>();
                Reference<?> next = QUEUE.remove();
                for (; next != null; next = forUi.size() < BATCH ? QUEUE.poll() : null) {
                    var peer = (Peer) next;
                    if (peer.lock() != null || UiThread.running() == null) {
                        free(peer);
                    } else {
                        forUi.add(peer);
                    }
                }
                if (!forUi.isEmpty()) {
                    TaskQueue.postChore(() -> forUi.forEach(Collector::free));
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private static void free(Peer peer) {
        try {
            if (peer.heldWeakly) {
                Ownership.letGo(peer);
            }
        } catch (RuntimeException e) {
            Reports.failure(null, "Freeing a collected " + peer.kind() + " failed", e);
        }
    }
}
