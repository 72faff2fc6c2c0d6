package wx.system.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import wx.core.ScopeClosedException;
import wx.core.Subscription;
import wx.core.ext.ObjectRegistry;
import wx.core.ext.Scope;
import wx.internal.os.Machine;
import wx.system.Processes;
import wx.system.Signal;

/**
 * The process service of one bundle. wxExecute needs a display and the UI thread, and ProcessBuilder loses non-ASCII
 * arguments under {@code LC_ALL=C}, so this spawns its children itself.
 */
@Component(scope = ServiceScope.BUNDLE, reference = @Reference(name = "core", service = ObjectRegistry.class))
public final class ScopedProcesses implements Processes {
    private static final int POLL_MILLIS = 50;

    private final Scope caller;

    @Activate
    public ScopedProcesses(ComponentContext context) {
        this(Scope.of(context.getUsingBundle()));
    }

    public ScopedProcesses(Scope caller) {
        this.caller = caller;
    }

    @Override
    public Result execute(List<String> arguments) throws InterruptedException {
        try (CapturedChild child = caller.call(() -> new CapturedChild(arguments))) {
            while (!child.pump(POLL_MILLIS)) {
                if (Thread.interrupted()) {
                    throw new InterruptedException("Interrupted while " + arguments.get(0) + " ran");
                } else if (caller.isClosed()) {
                    throw new ScopeClosedException(caller.name() + " stopped while " + arguments.get(0) + " ran");
                }
            }
            return new Result(child.exitCode(), new String(child.output(), UTF_8), new String(child.errors(), UTF_8));
        }
    }

    @Override
    public Result execute(String command) throws InterruptedException {
        return execute(ProcessNative.split(command));
    }

    @Override
    public Started executeAsync(List<String> arguments) {
        var exitCode = new CompletableFuture<Integer>();
        Subscription cleanUp = caller.onClose(() -> exitCode.cancel(false));
        int pid;
        try {
            pid = ProcessNative.spawn(arguments);
        } catch (RuntimeException e) {
            cleanUp.close();
            throw e;
        }
        // The child may outlive the caller, whose classes this must then not hold.
        var waiting = new AtomicReference<@Nullable Consumer<Integer>>(code -> {
            cleanUp.close();
            exitCode.complete(code);
        });
        var unused = exitCode.whenComplete((code, failure) -> waiting.set(null));
        reapLater(pid, waiting);
        return new Started(pid, exitCode);
    }

    @Override
    public Started executeAsync(String command) {
        return executeAsync(ProcessNative.split(command));
    }

    @Override
    public Result shell(String command) throws InterruptedException {
        return execute(Machine.inShell(command));
    }

    @Override
    public boolean kill(long pid, Signal signal) {
        return ProcessNative.kill(pid, signal);
    }

    // The JDK watches a process that it did not start without collecting its exit code.
    private static void reapLater(int pid, AtomicReference<@Nullable Consumer<Integer>> waiting) {
        Runnable reap = () -> {
            int code = ProcessNative.reap(pid);
            Consumer<Integer> waiter = waiting.get();
            if (waiter != null) {
                waiter.accept(code);
            }
        };
        ProcessHandle.of(pid)
                .ifPresentOrElse(
                        child -> {
                            var unused = child.onExit().thenRun(reap);
                        },
                        reap);
    }
}
