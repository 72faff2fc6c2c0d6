package wx.core.internal.objects;

import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import wx.core.EvtHandler;
import wx.core.NativeObject;
import wx.core.ext.Lifetime;
import wx.core.internal.reports.Failures;

/** Moves objects between Java, scopes and native owners, and frees those that are Java's. */
public final class Ownership {
    private static final Object KEEPERS = new Object();

    private Ownership() {}

    /** Gives an object to the current scope and, unless a parent owns its kind, to Java. */
    static void claim(NativeObject wrapper) {
        Peer peer = Peer.of(wrapper);
        if (peer.scope == null) {
            setScope(peer, ThreadState.current().scope);
        }
        if (peer.type().lifetime() != Lifetime.PARENT) {
            ownInJava(wrapper);
        }
        OwnerScope scope = peer.scope;
        if (scope != null && scope.isClosed()) {
            endWithScope(peer);
            throw scope.closedException();
        }
    }

    static void ownInJava(NativeObject wrapper) {
        Peer peer = Peer.of(wrapper);
        peer.javaOwns = true;
        // Native code calls into these, so they count as in use whether or not the program refers to them.
        if (!(wrapper instanceof EvtHandler) && peer.overrides() == null) {
            Collector.holdWeakly(wrapper);
        }
    }

    static void ownNatively(NativeObject wrapper) {
        Peer peer = Peer.of(wrapper);
        peer.javaOwns = false;
        peer.strongWrapper = wrapper;
        peer.heldWeakly = false;
    }

    static void setScope(Peer peer, @Nullable OwnerScope scope) {
        if (peer.scope != null) {
            peer.scope.remove(peer);
        }
        peer.scope = scope;
        if (scope != null) {
            scope.add(peer);
        }
    }

    static void close(NativeObject wrapper, String method) {
        Peer peer = Peer.of(wrapper);
        if (!peer.isAlive()) {
            return;
        }
        if (peer.lock() == null) {
            Failures.requireUiThread(method);
        }
        if (!peer.javaOwns && peer.isAlive()) {
            throw new IllegalStateException(method + ": this " + peer.kind() + " belongs to another object or to wx");
        }
        free(peer);
    }

    static void endWithScope(Peer peer) {
        if (!peer.isAlive()) {
            return;
        }
        if (peer.javaOwns) {
            free(peer);
            return;
        }
        peer.type().remove(peer.key);
        if (peer.type().isSubclassedBy(peer.wrapper())) {
            // Its owner lives on, and must not hold or call the stopped bundle's code.
            Registry.retire(peer);
        } else {
            setScope(peer, null);
        }
    }

    /** Ends the wrapper, and the native object too if that is Java's. */
    public static void letGo(Peer peer) {
        if (peer.javaOwns) {
            free(peer);
        } else {
            Registry.retire(peer);
        }
    }

    /** Ends the wrapper, and the native object as soon as nothing points at it. */
    private static void free(Peer peer) {
        ReentrantLock lock = peer.lock();
        if (lock != null) {
            lock.lock();
        }
        try {
            if (!peer.isAlive()) {
                return;
            }
            Registry.forget(peer);
            synchronized (KEEPERS) {
                Relations relations = peer.relationsIfAny();
                if (relations != null && relations.keepers > 0) {
                    relations.freeWhenUnkept = true;
                    return;
                }
            }
            delete(peer);
        } finally {
            if (lock != null) {
                lock.unlock();
            }
        }
    }

    static void keep(Peer keeper, String name, @Nullable Peer kept) {
        if (kept != null) {
            synchronized (KEEPERS) {
                kept.relations().keepers++;
            }
        }
        Peer replaced = keeper.relations().keep(name, kept);
        if (replaced != null) {
            unkeep(replaced);
        }
    }

    static void releaseKept(Peer keeper) {
        Relations relations = keeper.relationsIfAny();
        if (relations != null) {
            relations.takeKept().values().forEach(Ownership::unkeep);
        }
    }

    private static void unkeep(Peer kept) {
        Relations relations = kept.relations();
        synchronized (KEEPERS) {
            if (--relations.keepers > 0 || !relations.freeWhenUnkept) {
                return;
            }
            relations.freeWhenUnkept = false;
        }
        delete(kept);
    }

    private static void delete(Peer peer) {
        try {
            peer.type().free(peer.key);
        } finally {
            releaseKept(peer);
        }
    }
}
