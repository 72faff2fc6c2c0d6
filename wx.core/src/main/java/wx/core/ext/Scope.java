package wx.core.ext;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.framework.Bundle;
import wx.core.Application;
import wx.core.ClassInfoService;
import wx.core.Subscription;
import wx.core.Ui;
import wx.core.internal.scopes.Scopes;

/** Owns objects, handlers and tasks, and ends them together. Every active bundle has one. Any thread may use it. */
@ProviderType
public interface Scope extends AutoCloseable {
    /** The scope of a bundle, which is closed already unless the bundle is starting, active or stopping. */
    static Scope of(Bundle bundle) {
        return Scopes.of(bundle);
    }

    /** A scope that belongs to no bundle, for tests and for use without a framework. The caller closes it. */
    static Scope open(String name) {
        return Scopes.open(name);
    }

    /** The scope on whose behalf this thread runs. */
    static Optional<Scope> current() {
        return Scopes.current();
    }

    /** The bundle's symbolic name, or the name given. */
    String name();

    Optional<Bundle> bundle();

    Ui ui();

    /** The application service whose hooks this scope owns. */
    Application application();

    /** The class-info service whose registrations this scope owns. */
    ClassInfoService classInfo();

    /** Runs code on the calling thread, with this scope as the owner of what it makes. */
    <T extends @Nullable Object> T call(Supplier<T> code);

    /**
     * Adds a clean-up. Clean-ups run last to first, before objects are destroyed: on the UI thread if that has started,
     * and otherwise on the closing one.
     *
     * @return a way to withdraw it without running it
     */
    Subscription onClose(Runnable cleanUp);

    /** Logs a failure under this scope's name. */
    void report(String what, Throwable failure);

    /** Tells a listener, too, of each failure that is logged under this scope's name. It may be called on any thread. */
    void onFailure(Consumer<Throwable> listener);

    /** How many native objects of each class the scope owns, and how many handlers, as {@code "event handler"}. */
    Map<String, Integer> liveObjects();

    boolean isClosed();

    /** No handler or task starts after this. It waits for the UI thread to end the rest, unless that is stuck. */
    @Override
    void close();
}
