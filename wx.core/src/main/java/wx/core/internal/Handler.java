package wx.core.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import wx.core.Subscription;
import wx.core.ext.Callback;

/** Java code that native code calls by a number. Numbers are never reused, so a late call finds nothing. */
abstract class Handler implements Owned, Subscription {
    // Seeded by the clock, since native code may still hold the numbers of this bundle's previous revision.
    private static final AtomicLong LAST_ID = new AtomicLong(System.nanoTime() << 8);
    private static final Map<Long, Handler> ACTIVE = new ConcurrentHashMap<>();

    /** What a {@code wxosgi::Callback} calls. */
    static final class Function extends Handler {
        final Callback callback;

        Function(Callback callback) {
            this.callback = callback;
        }
    }

    private final long id = LAST_ID.incrementAndGet();
    private @Nullable OwnerScope scope;
    private @Nullable Peer target;

    /** Null unless the handler may run. */
    static @Nullable Handler find(long id) {
        Handler handler = ACTIVE.get(id);
        return handler != null && (handler.scope == null || !handler.scope.isClosed()) ? handler : null;
    }

    final void activate(@Nullable OwnerScope owner, @Nullable Peer object) {
        scope = owner;
        target = object;
        ACTIVE.put(id, this);
        if (object != null) {
            object.ties().addDependent(this);
        }
        if (owner != null) {
            owner.add(this);
            if (owner.isClosed()) {
                deactivate();
                throw owner.closedException();
            }
        }
    }

    final long id() {
        return id;
    }

    final @Nullable OwnerScope scope() {
        return scope;
    }

    /** False if it was inactive already. */
    final boolean deactivate() {
        if (ACTIVE.remove(id) == null) {
            return false;
        }
        if (scope != null) {
            scope.remove(this);
        }
        if (target != null) {
            target.ties().removeDependent(this);
        }
        return true;
    }

    @Override
    public final boolean isActive() {
        return find(id) != null;
    }

    @Override
    public void close() {
        deactivate();
    }

    @Override
    public final String kind() {
        return "event handler";
    }

    @Override
    public final void endWithScope() {
        close();
    }

    @Override
    public final void endWithObject() {
        deactivate();
    }
}
