package wx.core.internal.objects;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The peers of one scope, oldest first. The links are in the peers, so a million of them need no table. */
@SuppressWarnings("ReferenceEquality")
final class PeerList {
    private @Nullable Peer first;
    private @Nullable Peer last;

    /** The peer must be in no list. */
    void add(Peer peer) {
        peer.previous = last;
        if (last == null) {
            first = peer;
        } else {
            last.next = peer;
        }
        last = peer;
    }

    /** The peer must be in this list or in none. */
    void remove(Peer peer) {
        Peer before = peer.previous;
        Peer after = peer.next;
        if (before != null) {
            before.next = after;
        } else if (first == peer) {
            first = after;
        }
        if (after != null) {
            after.previous = before;
        } else if (last == peer) {
            last = before;
        }
        peer.previous = null;
        peer.next = null;
    }

    boolean isEmpty() {
        return first == null;
    }

    List<Peer> snapshot() {
        List<Peer> peers = new ArrayList<>();
        for (Peer peer = first; peer != null; peer = peer.next) {
            peers.add(peer);
        }
        return peers;
    }
}
