package wx.core.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import wx.core.NativeObject;

/**
 * The state of a wrapper. It can outlive the wrapper, so that a collected object can still be freed. It is small, and is
 * its own weak reference, since copying peers is most of what a million objects cost.
 */
public final class Peer extends WeakReference<NativeObject> implements Owned {
    private static final VarHandle PEER_FIELD = peerField();

    /** The native address. It stays while the destructor runs, so that a destroy event finds the wrapper. */
    long key;
    /** Whether calls are allowed. */
    volatile boolean alive;

    boolean javaOwns;
    boolean lent;
    /** Whether the object ends when its wrapper is collected. */
    boolean heldWeakly;

    // Its links in the PeerTable, and in its scope's PeerList.
    @Nullable
    Peer nextInBucket;

    @Nullable
    Peer previous;

    @Nullable
    Peer next;

    @Nullable
    OwnerScope scope;

    @Nullable
    NativeObject strongWrapper;
    /** Only for objects that any thread may use. */
    @Nullable
    ReentrantLock lock;

    private @Nullable BoundType<?> type;
    private volatile @Nullable Ties ties;

    public Peer(NativeObject wrapper) {
        super(wrapper, Collector.QUEUE);
    }

    static Peer of(NativeObject wrapper) {
        return (Peer) PEER_FIELD.get(wrapper);
    }

    public boolean isAlive() {
        return alive;
    }

    void bind(long address, BoundType<?> newType) {
        type = newType;
        key = address;
        lock = newType.allowsAnyThread() ? new ReentrantLock() : null;
        alive = true;
    }

    BoundType<?> type() {
        return Objects.requireNonNull(type);
    }

    @Nullable
    NativeObject wrapper() {
        return strongWrapper == null && heldWeakly ? get() : strongWrapper;
    }

    @Nullable
    Ties tiesIfAny() {
        return ties;
    }

    synchronized Ties ties() {
        Ties made = ties;
        if (made == null) {
            ties = made = new Ties();
        }
        return made;
    }

    @Nullable
    Overrides overrides() {
        Ties known = ties;
        return known == null ? null : known.overrides;
    }

    void endDependents() {
        Ties known = ties;
        if (known != null) {
            known.takeDependents().forEach(Owned::endWithObject);
        }
    }

    @Override
    public String kind() {
        return type().javaClass().getSimpleName();
    }

    @Override
    public void endWithScope() {
        Ownership.endWithScope(this);
    }

    @Override
    public void endWithObject() {
        Registry.retire(this);
    }

    private static VarHandle peerField() {
        try {
            return MethodHandles.privateLookupIn(NativeObject.class, MethodHandles.lookup())
                    .findVarHandle(NativeObject.class, "peer", Peer.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("NativeObject has no peer", e);
        }
    }
}
