package wx.core.internal.objects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wx.core.NativeObject;
import wx.core.Subscription;

/** The changes of ownership in one call. They hold only if native code accepts the call. */
public final class PendingTransfers {
    private final List<NativeObject> adopted = new ArrayList<>();
    private final List<NativeObject> released = new ArrayList<>();
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final Map<String, @Nullable NativeObject> kept = new HashMap<>();
    private boolean completed;

    /** Takes effect at once, so that a handler which runs during the call cannot free the object as well. */
    public void adopt(NativeObject object, String method, String name) {
        Peer peer = Peer.of(object);
        if (!peer.javaOwns) {
            throw new IllegalArgumentException(method + ": " + name + " already belongs to another object");
        }
        if (peer.relations().keepers > 0) {
            throw new IllegalArgumentException(method + ": " + name + " is in use by another object");
        }
        Ownership.ownNatively(object);
        adopted.add(object);
    }

    public void release(NativeObject object) {
        released.add(object);
    }

    public void keep(@Nullable NativeObject object, String key) {
        kept.put(key, object);
    }

    public void closeOnFailure(Subscription subscription) {
        subscriptions.add(subscription);
    }

    public void complete() {
        completed = true;
        for (NativeObject object : adopted) {
            Peer peer = Peer.of(object);
            if (!peer.type().isObservable() && !peer.relations().reportsOwnDeath) {
                // Nothing would tell when its new owner deletes it.
                Registry.retire(peer);
            }
        }
        released.stream().filter(object -> !object.isDestroyed()).forEach(Ownership::claim);
    }

    public void finish(@Nullable NativeObject self) {
        if (!completed) {
            adopted.stream().filter(object -> !object.isDestroyed()).forEach(Ownership::ownInJava);
            subscriptions.forEach(Subscription::close);
        } else if (self != null && !self.isDestroyed()) {
            kept.forEach((key, object) -> Ownership.keep(Peer.of(self), key, object == null ? null : Peer.of(object)));
        }
    }
}
