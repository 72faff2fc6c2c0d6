package wx.core.internal.scopes;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wx.core.Ui;
import wx.core.internal.calls.Upcalls;
import wx.core.internal.objects.OwnerScope;
import wx.core.internal.objects.ThreadState;
import wx.core.internal.reports.Failures;
import wx.core.internal.settings.Settings;
import wx.core.internal.threads.UiWait;
import wx.core.support.DisplayChoice;
import wx.ffi.NativeFailure;
import wx.ffi.TaskQueue;
import wx.ffi.UiThread;

/** Runs tasks on the UI thread on behalf of one scope. */
final class ScopedUi implements Ui {
    private final OwnerScope scope;

    /** How a task ended. Unlike a failed future, it gives back the very exception that was thrown. */
    private record Outcome<T extends @Nullable Object>(Supplier<T> replay) {}

    private final class Task<T extends @Nullable Object> implements TaskQueue.Awaitable {
        private final Supplier<T> code;
        private final @Nullable CompletableFuture<Outcome<T>> awaited;
        private final AtomicBoolean taken = new AtomicBoolean();

        Task(Supplier<T> code, @Nullable CompletableFuture<Outcome<T>> awaited) {
            this.code = code;
            this.awaited = awaited;
        }

        @Override
        public void run() {
            if (scope.isClosed()) {
                cancel(scope.closedException());
            } else if (taken.compareAndSet(false, true)) {
                try {
                    T result = activate(code);
                    finish(() -> result);
                } catch (Throwable failure) {
                    if (awaited == null) {
                        scope.report("A posted task threw", failure);
                    }
                    finish(() -> rethrow(failure));
                }
            }
        }

        @Override
        public boolean isAwaited() {
            return awaited != null;
        }

        /** Does nothing once the task has started. */
        void cancel(RuntimeException reason) {
            if (taken.compareAndSet(false, true)) {
                finish(() -> rethrow(reason));
            }
        }

        private void finish(Supplier<T> replay) {
            if (awaited != null) {
                awaited.complete(new Outcome<>(replay));
            }
        }

        OwnerScope owner() {
            return scope;
        }
    }

    ScopedUi(OwnerScope scope) {
        this.scope = scope;
    }

    @Override
    public void run(Runnable task) {
        call(returningTrue(task));
    }

    @Override
    public <T extends @Nullable Object> T call(Supplier<T> code) {
        Objects.requireNonNull(code, "task");
        if (UiThread.isCurrent()) {
            scope.requireOpen();
            return scope.call(code);
        }
        var awaited = new CompletableFuture<Outcome<T>>();
        var task = new Task<>(code, awaited);
        queue(task);
        return UiWait.forTask(awaited, task::cancel).replay().get();
    }

    @Override
    public void post(Runnable task) {
        queue(new Task<>(returningTrue(task), null));
    }

    @Override
    public Executor executor() {
        return this::post;
    }

    @Override
    public boolean isUiThread() {
        return UiThread.isCurrent();
    }

    void cancelQueuedTasks() {
        var reason = scope.closedException();
        TaskQueue.withdraw(queued -> {
            if (queued instanceof Task<?> task && task.owner().equals(scope)) {
                task.cancel(reason);
                return true;
            }
            return false;
        });
    }

    private void queue(Task<?> task) {
        scope.requireOpen();
        if (UiThread.running() == null) {
            try {
                Upcalls.listenOnce();
                UiThread.ensureStarted(Settings.applicationName(), DisplayChoice.planned());
            } catch (NativeFailure failure) {
                throw Failures.unavailable(failure);
            }
        }
        Watchdog.ensureStarted();
        TaskQueue.post(task);
    }

    private <T extends @Nullable Object> T activate(Supplier<T> code) {
        ThreadState thread = ThreadState.ofUiThread();
        int activation = thread.beginActivation();
        try {
            return scope.call(code);
        } finally {
            thread.endActivation(activation);
        }
    }

    private static Supplier<Boolean> returningTrue(Runnable task) {
        Objects.requireNonNull(task, "task");
        return () -> {
            task.run();
            return true;
        };
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T extends @Nullable Object, E extends Throwable> T rethrow(Throwable failure) throws E {
        throw (E) failure;
    }
}
