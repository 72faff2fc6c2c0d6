package wx.core.internal.objects;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Peers by address. Unlike a general map it allocates nothing for an entry or a look-up, and puts neighbouring
 * addresses into neighbouring buckets, which spares cache misses when it is large.
 */
final class PeerTable {
    private static final int SMALLEST = 1024;
    // In a large table, each step along a chain is a cache miss.
    private static final int BUCKETS_PER_PEER = 4;
    private static final int UNLOCKED_STEPS = 4;

    private volatile @Nullable Peer[] buckets = new Peer[SMALLEST];
    private int size;

    @Nullable
    Peer get(long key) {
        // A chain that another thread changes can hide an entry, but cannot show a wrong one.
        @Nullable Peer[] table = buckets;
        Peer peer = table[indexOf(key, table)];
        for (int step = 0; peer != null && step < UNLOCKED_STEPS; step++, peer = peer.nextInBucket) {
            if (peer.key == key) {
                return peer;
            }
        }
        return getLocked(key);
    }

    private synchronized @Nullable Peer getLocked(long key) {
        Peer peer = buckets[indexOf(key, buckets)];
        while (peer != null && peer.key != key) {
            peer = peer.nextInBucket;
        }
        return peer;
    }

    /** Returns the peer that had its key. */
    synchronized @Nullable Peer put(Peer peer) {
        Peer displaced = getLocked(peer.key);
        if (displaced != null) {
            remove(displaced);
        }
        if (++size > buckets.length / BUCKETS_PER_PEER) {
            @Nullable Peer[] grown = new Peer[2 * buckets.length];
            for (Peer head : buckets) {
                for (Peer each = head; each != null; ) {
                    Peer following = each.nextInBucket;
                    link(each, grown);
                    each = following;
                }
            }
            buckets = grown;
        }
        link(peer, buckets);
        return displaced;
    }

    @SuppressWarnings("ReferenceEquality")
    synchronized void remove(Peer peer) {
        @Nullable Peer[] table = buckets;
        int index = indexOf(peer.key, table);
        Peer before = null;
        for (Peer each = table[index]; each != null; before = each, each = each.nextInBucket) {
            if (each == peer) {
                if (before == null) {
                    table[index] = peer.nextInBucket;
                } else {
                    before.nextInBucket = peer.nextInBucket;
                }
                peer.nextInBucket = null;
                size--;
                return;
            }
        }
    }

    synchronized int size() {
        return size;
    }

    synchronized List<Peer> values() {
        List<Peer> peers = new ArrayList<>(size);
        for (Peer head : buckets) {
            for (Peer peer = head; peer != null; peer = peer.nextInBucket) {
                peers.add(peer);
            }
        }
        return peers;
    }

    private static void link(Peer peer, @Nullable Peer[] table) {
        int index = indexOf(peer.key, table);
        peer.nextInBucket = table[index];
        table[index] = peer;
    }

    /** An allocation takes at least 32 bytes. The higher bits keep objects of one large size from sharing buckets. */
    private static int indexOf(long key, @Nullable Peer[] table) {
        return (int) ((key >>> 5) + (key >>> 12) + (key >>> 20)) & (table.length - 1);
    }
}
