package wx.core.internal.events;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import wx.core.EvtHandler;
import wx.core.internal.objects.OwnerScope;
import wx.core.internal.objects.Peer;
import wx.core.internal.objects.ThreadState;
import wx.core.internal.objects.Wrappers;
import wx.core.internal.reports.Failures;
import wx.core.internal.reports.Reports;
import wx.core.internal.types.EventTables;
import wx.ffi.TaskQueue;

/** The tasks that wait until no native code of their control runs. Only the UI thread uses it. */
public final class Settling {
    private static final String METHOD = "EvtHandler.whenSettled";
    private static final IdentityHashMap<EvtHandler, Queue<Waiting>> WAITING = new IdentityHashMap<>();

    /** As a handler does, it ends with its control and with its scope. */
    private static final class Waiting extends Handler {
        private final EvtHandler control;
        private volatile @Nullable Runnable task;

        Waiting(EvtHandler control, Runnable task) {
            this.control = control;
            this.task = task;
        }

        /** The queue may outlast the bundle, under a modal dialog of another. */
        @Override
        public void close() {
            task = null;
            deactivate();
        }

        void run() {
            Runnable code = task;
            OwnerScope owner = scope();
            if (!deactivate() || code == null || control.isDestroyed() || (owner != null && owner.isClosed())) {
                return;
            }
            ThreadState thread = ThreadState.ofUiThread();
            OwnerScope outer = thread.scope;
            thread.scope = owner;
            int activation = thread.beginActivation();
            try {
                code.run();
            } catch (Throwable failure) {
                Reports.failure(owner, "A task for whenSettled threw", failure);
            } finally {
                thread.scope = outer;
                thread.endActivation(activation);
            }
        }
    }

    private Settling() {}

    public static void await(EvtHandler control, Runnable task) {
        Objects.requireNonNull(task, METHOD + ": task must not be null");
        Failures.requireUiThread(METHOD);
        if (control.isDestroyed()) {
            throw Wrappers.destroyedException(METHOD, "this", control);
        }
        var waiting = new Waiting(control, task);
        waiting.activate(ThreadState.ofUiThread().scope, Peer.of(control));
        Queue<Waiting> queue = WAITING.computeIfAbsent(control, key -> new ArrayDeque<>());
        queue.add(waiting);
        if (queue.size() == 1) {
            tryLater(control);
        }
    }

    /** Native code has returned that kept some control busy. */
    public static void tryAll() {
        List.copyOf(WAITING.keySet()).forEach(Settling::tryLater);
    }

    private static void tryLater(EvtHandler control) {
        TaskQueue.post(() -> runNext(control));
    }

    private static void runNext(EvtHandler control) {
        Queue<Waiting> queue = WAITING.get(control);
        if (queue == null || (!control.isDestroyed() && EventTables.awaitSettling(control))) {
            return;
        }
        Waiting next = queue.remove();
        if (queue.isEmpty()) {
            WAITING.remove(control);
        } else {
            tryLater(control);
        }
        next.run();
    }
}
