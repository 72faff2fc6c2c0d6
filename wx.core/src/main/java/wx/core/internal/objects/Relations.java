package wx.core.internal.objects;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wx.core.NativeObject;
import wx.core.internal.types.Overrides;

/** What binds one object to others and to a Java subclass. Most objects have none, so it is apart from the peer. */
final class Relations {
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

    private @Nullable Set<Dependent> dependents;
    private @Nullable Map<String, Peer> kept;

    synchronized void addDependent(Dependent dependent) {
        if (dependents == null) {
            dependents = new HashSet<>();
        }
        dependents.add(dependent);
    }

    synchronized void removeDependent(Dependent dependent) {
        if (dependents != null) {
            dependents.remove(dependent);
        }
    }

    synchronized Set<Dependent> takeDependents() {
        Set<Dependent> taken = dependents == null ? Set.of() : dependents;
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
