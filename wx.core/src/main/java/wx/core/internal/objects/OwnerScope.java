package wx.core.internal.objects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wx.core.ScopeClosedException;
import wx.core.ext.Scope;
import wx.core.internal.reports.Reports;
import wx.core.internal.settings.Settings;

/** A scope as the owner of objects and handlers. Its services and its closing are left to the subclass. */
public abstract class OwnerScope implements Scope {
    private final PeerList peers = new PeerList();
    private final Set<Dependent> handlers = new LinkedHashSet<>();
    /** Where each item was made; only in debug mode. */
    private final Map<Dependent, String> origins = new HashMap<>();

    private volatile boolean closed;

    @Override
    public final boolean isClosed() {
        return closed;
    }

    @Override
    public final <T extends @Nullable Object> T call(Supplier<T> code) {
        ThreadState thread = ThreadState.current();
        OwnerScope outer = thread.scope;
        thread.scope = this;
        try {
            return code.get();
        } finally {
            thread.scope = outer;
        }
    }

    @Override
    public final synchronized Map<String, Integer> liveObjects() {
        Map<String, Integer> counts = new TreeMap<>();
        ownedNow().forEach(item -> counts.merge(item.kind(), 1, Integer::sum));
        return Collections.unmodifiableMap(counts);
    }

    public final synchronized void add(Dependent item) {
        if (item instanceof Peer peer) {
            peers.add(peer);
        } else {
            handlers.add(item);
        }
        if (Settings.tracksOrigins()) {
            origins.put(item, LeakReport.origin(bundle().orElse(null)));
        }
    }

    public final synchronized void remove(Dependent item) {
        if (item instanceof Peer peer) {
            peers.remove(peer);
        } else {
            handlers.remove(item);
        }
        if (!origins.isEmpty()) {
            origins.remove(item);
        }
    }

    public final void requireOpen() {
        if (closed) {
            throw closedException();
        }
    }

    public final ScopeClosedException closedException() {
        return new ScopeClosedException(name() + (bundle().isEmpty() ? " is closed" : " has stopped"));
    }

    /** False if it was closed already. */
    protected final synchronized boolean markClosed() {
        boolean wasOpen = !closed;
        closed = true;
        return wasOpen;
    }

    protected final synchronized boolean ownsNothing() {
        return peers.isEmpty() && handlers.isEmpty();
    }

    protected final void endOwned() {
        if (Settings.tracksOrigins()) {
            leakReport().ifPresent(report -> Reports.warning(this, report));
        }
        // Oldest first, a window takes its children along, and no layout is done for each of them.
        for (Dependent item : ownedNow()) {
            attempt("Ending a " + item.kind(), item::endWithScope);
            if (item instanceof Peer peer && equals(peer.scope)) {
                Ownership.setScope(peer, null);
            }
        }
    }

    protected final void attempt(String what, Runnable step) {
        try {
            step.run();
        } catch (Throwable failure) {
            report(what + " failed", failure);
        }
    }

    private synchronized Optional<String> leakReport() {
        return origins.isEmpty() ? Optional.empty() : Optional.of(LeakReport.report(name(), origins));
    }

    private synchronized List<Dependent> ownedNow() {
        List<Dependent> owned = new ArrayList<>(peers.snapshot());
        owned.addAll(handlers);
        return owned;
    }
}
