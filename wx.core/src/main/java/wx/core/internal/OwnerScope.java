package wx.core.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import wx.core.Application;
import wx.core.ClassInfoService;
import wx.core.ScopeClosedException;
import wx.core.Subscription;
import wx.core.Ui;
import wx.core.ext.Scope;

/** What one bundle has made since it started. */
public final class OwnerScope implements Scope {
    private final String name;
    private final @Nullable Bundle bundle;
    private final ScopedUi ui = new ScopedUi(this);
    private final PeerList peers = new PeerList();
    private final Set<Owned> handlers = new LinkedHashSet<>();
    /** Where each item was made; only in debug mode. */
    private final Map<Owned, String> origins = new HashMap<>();

    private final Set<CleanUp> cleanUps = new LinkedHashSet<>();
    private final List<Consumer<Throwable>> failureListeners = new CopyOnWriteArrayList<>();
    private volatile boolean closed;

    private final class CleanUp implements Subscription {
        private final Runnable action;

        CleanUp(Runnable action) {
            this.action = Objects.requireNonNull(action, "cleanUp");
        }

        @Override
        public void close() {
            synchronized (OwnerScope.this) {
                cleanUps.remove(this);
            }
        }

        @Override
        public boolean isActive() {
            synchronized (OwnerScope.this) {
                return cleanUps.contains(this);
            }
        }
    }

    OwnerScope(String name, @Nullable Bundle bundle) {
        this.name = name;
        this.bundle = bundle;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<Bundle> bundle() {
        return Optional.ofNullable(bundle);
    }

    @Override
    public Ui ui() {
        return ui;
    }

    @Override
    public Application application() {
        return new ScopedApplication(this);
    }

    @Override
    public ClassInfoService classInfo() {
        return new ScopedClassInfo(this);
    }

    @Override
    public <T extends @Nullable Object> T call(Supplier<T> code) {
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
    public synchronized Subscription onClose(Runnable action) {
        requireOpen();
        var cleanUp = new CleanUp(action);
        cleanUps.add(cleanUp);
        return cleanUp;
    }

    @Override
    public void report(String what, Throwable failure) {
        Reports.failure(this, what, failure);
    }

    @Override
    public void onFailure(Consumer<Throwable> listener) {
        failureListeners.add(Objects.requireNonNull(listener, "listener"));
    }

    void tellOfFailure(Throwable failure) {
        failureListeners.forEach(listener -> listener.accept(failure));
    }

    @Override
    public synchronized Map<String, Integer> liveObjects() {
        Map<String, Integer> counts = new TreeMap<>();
        ownedNow().forEach(item -> counts.merge(item.kind(), 1, Integer::sum));
        return Collections.unmodifiableMap(counts);
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        Scopes.forget(this);
        ui.cancelQueuedTasks();
        if (!isEmpty()) {
            UiWait.cleanUp(this::endEverything);
        }
    }

    @Override
    public String toString() {
        return name;
    }

    synchronized void add(Owned item) {
        if (item instanceof Peer peer) {
            peers.add(peer);
        } else {
            handlers.add(item);
        }
        if (Settings.tracksOrigins()) {
            origins.put(item, Leftovers.origin(bundle));
        }
    }

    synchronized void remove(Owned item) {
        if (item instanceof Peer peer) {
            peers.remove(peer);
        } else {
            handlers.remove(item);
        }
        if (!origins.isEmpty()) {
            origins.remove(item);
        }
    }

    void requireOpen() {
        if (closed) {
            throw closedException();
        }
    }

    ScopeClosedException closedException() {
        return new ScopeClosedException(name + (bundle == null ? " is closed" : " has stopped"));
    }

    private synchronized boolean isEmpty() {
        return peers.isEmpty() && handlers.isEmpty() && cleanUps.isEmpty();
    }

    private void endEverything() {
        for (CleanUp cleanUp : newestFirst(cleanUps)) {
            if (cleanUp.isActive()) {
                cleanUp.close();
                attempt("A clean-up", cleanUp.action);
            }
        }
        if (Settings.tracksOrigins()) {
            leftovers().ifPresent(report -> Reports.warning(this, report));
        }
        // Oldest first, a window takes its children along, and no layout is done for each of them.
        for (Owned item : ownedNow()) {
            attempt("Ending a " + item.kind(), item::endWithScope);
            if (item instanceof Peer peer && equals(peer.scope)) {
                Ownership.setScope(peer, null);
            }
        }
    }

    private synchronized Optional<String> leftovers() {
        return origins.isEmpty() ? Optional.empty() : Optional.of(Leftovers.report(name, origins));
    }

    private void attempt(String what, Runnable step) {
        try {
            step.run();
        } catch (Throwable failure) {
            report(what + " failed", failure);
        }
    }

    private synchronized List<Owned> ownedNow() {
        List<Owned> owned = new ArrayList<>(peers.snapshot());
        owned.addAll(handlers);
        return owned;
    }

    private synchronized <T> List<T> newestFirst(Set<T> items) {
        List<T> list = new ArrayList<>(items);
        Collections.reverse(list);
        return list;
    }
}
