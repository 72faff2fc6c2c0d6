package wx.core.internal.scopes;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Bundle;
import wx.core.ScopeClosedException;
import wx.core.ext.Scope;
import wx.core.internal.calls.Upcalls;
import wx.core.internal.objects.ThreadState;

/** The open scopes. */
public final class Scopes {
    private static final int RUNNING = Bundle.STARTING | Bundle.ACTIVE | Bundle.STOPPING;

    private static final Set<Scope> OPEN = new LinkedHashSet<>();
    private static final Map<Bundle, Scope> OF_BUNDLE = new HashMap<>();
    /** While wx.core is stopped, nobody would close a bundle's scope. */
    private static boolean watchingBundles;

    private Scopes() {}

    public static Scope of(Bundle bundle) {
        Scope scope;
        synchronized (Scopes.class) {
            scope = OF_BUNDLE.get(bundle);
            if (scope != null) {
                return scope;
            }
            scope = new ClientScope(Objects.toString(bundle.getSymbolicName(), bundle.getLocation()), bundle);
            if (watchingBundles && (bundle.getState() & RUNNING) != 0) {
                OF_BUNDLE.put(bundle, scope);
                OPEN.add(scope);
                return scope;
            }
        }
        scope.close();
        return scope;
    }

    public static synchronized Scope open(String name) {
        if (Upcalls.isSuperseded()) {
            throw new ScopeClosedException("wx.core has been updated; refresh the bundle that opens " + name);
        }
        var scope = new ClientScope(Objects.requireNonNull(name, "name"), null);
        OPEN.add(scope);
        return scope;
    }

    public static Optional<Scope> current() {
        return Optional.ofNullable(ThreadState.current().scope);
    }

    public static synchronized void watchBundles() {
        watchingBundles = true;
    }

    public static void close(Bundle bundle) {
        Scope scope;
        synchronized (Scopes.class) {
            scope = OF_BUNDLE.get(bundle);
        }
        if (scope != null) {
            scope.close();
        }
    }

    public static void closeAll() {
        List<Scope> scopes;
        synchronized (Scopes.class) {
            watchingBundles = false;
            scopes = List.copyOf(OPEN);
        }
        // Newest first, so that plug-ins go before their host.
        for (int i = scopes.size() - 1; i >= 0; i--) {
            scopes.get(i).close();
        }
    }

    static synchronized void forget(Scope scope) {
        OPEN.remove(scope);
        scope.bundle().ifPresent(bundle -> OF_BUNDLE.remove(bundle, scope));
    }
}
