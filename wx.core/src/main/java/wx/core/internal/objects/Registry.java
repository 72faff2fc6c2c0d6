package wx.core.internal.objects;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wx.core.NativeObject;
import wx.core.internal.types.BoundType;

/** The table from native address to wrapper. */
public final class Registry {
    private static final PeerTable PEERS = new PeerTable();
    /** Destroyed windows that wait for their deletion, and use what they keep until then. */
    private static final Map<Long, Peer> LINGERING = new HashMap<>();

    private Registry() {}

    /** An object's destruction has begun. */
    public static void dying(long address) {
        Peer peer = find(address);
        if (peer != null) {
            peer.alive = false;
        }
    }

    /** A window has had its destroy event. */
    public static void destroyed(long address) {
        Peer peer = find(address);
        if (peer != null) {
            forget(peer);
            Relations relations = peer.relationsIfAny();
            if (relations != null && relations.keepsAny()) {
                synchronized (Registry.class) {
                    LINGERING.put(address, peer);
                }
            }
        }
    }

    /** An object's destructor has run. */
    public static void deleted(long address) {
        Peer peer;
        synchronized (Registry.class) {
            peer = LINGERING.containsKey(address) ? LINGERING.remove(address) : PEERS.get(address);
        }
        if (peer != null) {
            retire(peer);
        }
    }

    public static @Nullable Peer find(long address) {
        return PEERS.get(address);
    }

    static int size() {
        return PEERS.size();
    }

    public static List<Peer> all() {
        return PEERS.values();
    }

    static void enter(NativeObject wrapper, long address, BoundType<?> type) {
        Peer peer = Peer.of(wrapper);
        peer.bind(address, type);
        peer.strongWrapper = wrapper;
        Peer displaced = PEERS.put(peer);
        // An event sent by a C++ constructor wraps the object early, as one of its bases.
        if (displaced != null) {
            retire(displaced);
        }
    }

    /** Ends a wrapper, whose native object is gone or out of reach, and everything that depends on it. */
    static void retire(Peer peer) {
        forget(peer);
        Ownership.releaseKept(peer);
    }

    /** Like {@link #retire}, for a native object that is yet to be freed and so still needs what it keeps. */
    static void forget(Peer peer) {
        peer.alive = false;
        PEERS.remove(peer);
        Ownership.setScope(peer, null);
        peer.strongWrapper = null;
        peer.heldWeakly = false;
        Relations relations = peer.relationsIfAny();
        if (relations != null) {
            relations.overrides = null;
            if (relations.whole != null) {
                Peer.of(relations.whole).removeDependent(peer);
                relations.whole = null;
            }
            peer.endDependents();
        }
    }
}
