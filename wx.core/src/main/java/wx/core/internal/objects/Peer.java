package wx.core.internal.objects;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import wx.core.NativeObject;
import wx.core.internal.types.BoundType;
import wx.core.internal.types.Overrides;

/**
 * The state of a wrapper. It can outlive the wrapper, so that a collected object can still be freed. It is small, and is
 * its own weak reference, since copying peers is most of what a million objects cost.
 */
public final class Peer extends WeakReference<NativeObject> implements Dependent {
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

    private @Nullable ReentrantLock lock;

    private @Nullable BoundType<?> type;
    private volatile @Nullable Relations relations;

    public Peer(NativeObject wrapper) {
        super(wrapper, Collector.QUEUE);
    }

    public static Peer of(NativeObject wrapper) {
        return (Peer) PEER_FIELD.get(wrapper);
    }

    public boolean isAlive() {
        return alive;
    }

    public long address() {
        return key;
    }

    /** Null unless any thread may use the object. */
    public @Nullable ReentrantLock lock() {
        return lock;
    }

    public @Nullable OwnerScope scope() {
        return scope;
    }

    public boolean isOwnedByJava() {
        return javaOwns;
    }

    /** Stands for an object until {@link #endLoan}, without entering the registry. */
    public void lend(long address, BoundType<?> newType) {
        lent = true;
        bind(address, newType);
    }

    public void endLoan() {
        alive = false;
        endDependents();
    }

    /** Adds a handler or a part, which ends with this object. */
    public void addDependent(Dependent dependent) {
        relations().addDependent(dependent);
    }

    public void removeDependent(Dependent dependent) {
        relations().removeDependent(dependent);
    }

    void bind(long address, BoundType<?> newType) {
        type = newType;
        key = address;
        lock = newType.allowsAnyThread() ? new ReentrantLock() : null;
        alive = true;
    }

    public BoundType<?> type() {
        return Objects.requireNonNull(type);
    }

    public @Nullable NativeObject wrapper() {
        return strongWrapper == null && heldWeakly ? get() : strongWrapper;
    }

    @Nullable
    Relations relationsIfAny() {
        return relations;
    }

    synchronized Relations relations() {
        Relations made = relations;
        if (made == null) {
            relations = made = new Relations();
        }
        return made;
    }

    public @Nullable Overrides overrides() {
        Relations known = relations;
        return known == null ? null : known.overrides;
    }

    void endDependents() {
        Relations known = relations;
        if (known != null) {
            known.takeDependents().forEach(Dependent::endWithObject);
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
