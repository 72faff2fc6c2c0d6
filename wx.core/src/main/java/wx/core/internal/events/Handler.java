package wx.core.internal.events;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import wx.core.Subscription;
import wx.core.internal.objects.Dependent;
import wx.core.internal.objects.OwnerScope;
import wx.core.internal.objects.Peer;

/** Java code that native code calls by a number. Numbers are never reused, so a late call finds nothing. */
public abstract class Handler implements Dependent, Subscription {
    // Seeded by the clock, since native code may still hold the numbers of this bundle's previous revision.
    private static final AtomicLong LAST_ID = new AtomicLong(System.nanoTime() << 8);
    private static final Map<Long, Handler> ACTIVE = new ConcurrentHashMap<>();

    private final long id = LAST_ID.incrementAndGet();
    private @Nullable OwnerScope scope;
    private @Nullable Peer target;

    Handler() {}

    /** Null unless the handler may run. */
    public static @Nullable Handler find(long id) {
        Handler handler = ACTIVE.get(id);
        return handler != null && (handler.scope == null || !handler.scope.isClosed()) ? handler : null;
    }

    public final void activate(@Nullable OwnerScope owner, @Nullable Peer object) {
        scope = owner;
        target = object;
        ACTIVE.put(id, this);
        if (object != null) {
            object.addDependent(this);
        }
        if (owner != null) {
            owner.add(this);
            if (owner.isClosed()) {
                deactivate();
                throw owner.closedException();
            }
        }
    }

    public final long id() {
        return id;
    }

    public final @Nullable OwnerScope scope() {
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
            target.removeDependent(this);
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
