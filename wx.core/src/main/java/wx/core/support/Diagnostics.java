package wx.core.support;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wx.core.Subscription;
import wx.core.WxAssertionException;
import wx.core.ext.Scope;
import wx.core.internal.reports.FileWarnings;

/** Lets bundles see wx's log messages, and handle failed assertions themselves. */
public final class Diagnostics {
    /** Is called on the thread that logs. */
    @FunctionalInterface
    public interface Listener {
        /** The level is a {@code wxLogLevel}. The source is null for a message that no bundle caused. */
        void logged(@Nullable Scope source, int level, String message);
    }

    private static final List<Registration<Listener>> LISTENERS = new CopyOnWriteArrayList<>();
    private static final List<Registration<Consumer<WxAssertionException>>> HANDLERS = new CopyOnWriteArrayList<>();
    // A listener that logs, or a handler that fails an assertion, would otherwise call itself without end.
    private static final Set<Thread> LISTENING = ConcurrentHashMap.newKeySet();
    private static final Set<Thread> HANDLING = ConcurrentHashMap.newKeySet();

    /** Equal only to itself, since the same callee may be registered twice. */
    private static final class Registration<T> {
        private final Scope owner;
        private final T callee;

        Registration(Scope owner, T callee) {
            this.owner = owner;
            this.callee = callee;
        }

        Subscription addTo(List<Registration<T>> list) {
            list.add(0, this);
            return Undo.onAnyThread(owner, () -> list.remove(this));
        }

        boolean isActive() {
            return !owner.isClosed();
        }
    }

    private Diagnostics() {}

    /** Tells the listener of every message, until its owner closes. */
    public static Subscription listen(Scope owner, Listener listener) {
        return new Registration<>(owner, listener).addTo(LISTENERS);
    }

    /** Gives the handler the assertions that fail in the owner's calls. The newest handler alone gets them. */
    public static Subscription handleAssertions(Scope owner, Consumer<WxAssertionException> handler) {
        return new Registration<>(owner, handler).addTo(HANDLERS);
    }

    public static void logged(@Nullable Scope source, int level, String message) {
        if (LISTENERS.isEmpty() || !LISTENING.add(Thread.currentThread())) {
            return;
        }
        try {
            LISTENERS.stream().filter(Registration::isActive).forEach(each -> tell(each, source, level, message));
        } finally {
            LISTENING.remove(Thread.currentThread());
        }
    }

    /** Logs a warning about a file under the current scope's name, unless it has been logged already. */
    public static void warnOnce(String message) {
        FileWarnings.once(Scope.current().orElse(null), message);
    }

    /** Throws the failure, unless the scope has a handler for it. */
    public static void assertionFailed(@Nullable Scope scope, WxAssertionException failure) {
        var handler = HANDLERS.stream()
                .filter(each -> each.owner.equals(scope) && each.isActive())
                .findFirst();
        if (handler.isEmpty() || !HANDLING.add(Thread.currentThread())) {
            throw failure;
        }
        try {
            handler.get().callee.accept(failure);
        } finally {
            HANDLING.remove(Thread.currentThread());
        }
    }

    private static void tell(Registration<Listener> listener, @Nullable Scope source, int level, String message) {
        try {
            listener.owner.call(() -> {
                listener.callee.logged(source, level, message);
                return true;
            });
        } catch (Throwable failure) {
            listener.owner.report("A log target threw", failure);
        }
    }
}
