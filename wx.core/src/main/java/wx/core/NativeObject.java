package wx.core;

import java.util.Objects;
import wx.core.ext.Unattached;
import wx.core.internal.objects.Peer;

/** The Java side of a native object. There is one for each, so {@code ==} tells whether two are the same. */
public abstract class NativeObject {
    // Peer.of reads this, which keeps it out of the API.
    private final Peer peer;

    /** For generated classes, which attach the native object next. */
    protected NativeObject(Unattached marker) {
        Objects.requireNonNull(marker, "marker");
        peer = new Peer(this);
    }

    /** Whether the native object is gone, so that calls throw {@link DestroyedObjectException}. Any thread may ask. */
    public final boolean isDestroyed() {
        return !peer.isAlive();
    }

    /** Never calls wx, so it is safe in any thread and state. */
    @Override
    public String toString() {
        return getClass().getName() + "@" + Integer.toHexString(hashCode()) + (isDestroyed() ? " (destroyed)" : "");
    }
}
