package wx.ffi;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** What waits for the running UI thread. */
public final class TaskQueue {
    // After this long, tasks let input and painting have a turn.
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private static final Queue<Runnable> TASKS = new ConcurrentLinkedQueue<>();
    private static final Queue<Runnable> CHORES = new ConcurrentLinkedQueue<>();
    private static final AtomicBoolean WAKE_PENDING = new AtomicBoolean();
    /** A task is yielding. Waking the loop for further ones would only keep it from returning. */
    private static volatile boolean held;

    private static boolean inPostedTask;

    /** A task that its caller waits for. There is at most one for each thread, so others may start while it yields. */
    public interface Awaitable extends Runnable {
        boolean isAwaited();
    }

    private TaskQueue() {}

    /** Queues a program's task. Tasks start in order, also under a modal dialog, but not inside a posted one that yields. */
    public static void post(Runnable task) {
        requireStarted();
        TASKS.add(task);
        if (!held) {
            wake();
        }
    }

    /** Queues work of our own, such as the clean-up after a bundle, which does not wait for a task that yields. */
    public static void postChore(Runnable chore) {
        requireStarted();
        CHORES.add(chore);
        wake();
    }

    /** Drops queued tasks. */
    public static void withdraw(Predicate<Runnable> which) {
        TASKS.removeIf(which);
    }

    /** Takes a turn of the event loop, which may be one that a running task has caused merely by yielding. */
    static void run(boolean isYielding) {
        boolean outerIsPosted = inPostedTask;
        boolean mayStartTasks = !(isYielding && outerIsPosted);
        WAKE_PENDING.set(false);
        held = !mayStartTasks;
        long start = System.nanoTime();
        do {
            Runnable next = CHORES.poll();
            if (next == null && mayStartTasks) {
                next = TASKS.poll();
            }
            if (next == null) {
                return;
            }
            // This one may open a modal dialog, whose loop then has to run the rest.
            wakeIfAnyIsLeft(mayStartTasks);
            inPostedTask = !(next instanceof Awaitable task && task.isAwaited());
            try {
                next.run();
            } catch (Throwable escaped) {
                Door.reportEscaped(escaped);
            }
            inPostedTask = outerIsPosted;
            held = !mayStartTasks;
        } while (System.nanoTime() - start <= TURN_NANOS);
        wakeIfAnyIsLeft(mayStartTasks);
    }

    private static void wakeIfAnyIsLeft(boolean mayStartTasks) {
        if (!CHORES.isEmpty() || (mayStartTasks && !TASKS.isEmpty())) {
            wake();
        }
    }

    private static void requireStarted() {
        if (UiThread.running() == null) {
            throw new IllegalStateException("The UI has not started");
        }
    }

    private static void wake() {
        if (WAKE_PENDING.compareAndSet(false, true)) {
            try {
                Door.call(Builtin.WAKE_UI, frame -> {});
            } catch (RuntimeException | Error e) {
                WAKE_PENDING.set(false);
                throw e;
            }
        }
    }
}
