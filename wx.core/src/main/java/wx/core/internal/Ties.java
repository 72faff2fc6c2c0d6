package wx.core.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wx.core.NativeObject;

/** What binds one object to others and to a Java subclass. Most objects have none, so it is apart from the peer. */
final class Ties {
    /** Made by Java as the generated native subclass, whose destructor calls up. */
    boolean reportsOwnDeath;
    /** Closed, but not freed yet, because {@link #keepers} still point at it. */
    boolean freeWhenUnkept;

    int keepers;

    @Nullable
    Overrides overrides;
    /** The object that this one is a part of, which must not be collected first. */
    @Nullable
    NativeObject whole;

    private @Nullable Set<Owned> dependents;
    private @Nullable Map<String, Peer> kept;

    /** Adds a handler or a part, which ends with this object. */
    synchronized void addDependent(Owned dependent) {
        if (dependents == null) {
            dependents = new HashSet<>();
        }
        dependents.add(dependent);
    }

    synchronized void removeDependent(Owned dependent) {
        if (dependents != null) {
            dependents.remove(dependent);
        }
    }

    synchronized Set<Owned> takeDependents() {
        Set<Owned> taken = dependents == null ? Set.of() : dependents;
        dependents = null;
        return taken;
    }

    /** Returns what was kept under that name before. */
    synchronized @Nullable Peer keep(String name, @Nullable Peer other) {
        if (kept == null) {
            kept = new HashMap<>();
        }
        return other == null ? kept.remove(name) : kept.put(name, other);
    }

    synchronized boolean keepsAny() {
        return kept != null;
    }

    synchronized Map<String, Peer> takeKept() {
        Map<String, Peer> taken = kept == null ? Map.of() : kept;
        kept = null;
        return taken;
    }
}
