package wx.ffi;

/** Why native code calls up. The order is that of {@code wxosgi::Channel}. */
public enum Channel {
    TASKS,
    LOG,
    ASSERTION,
    /** The object's destructor has begun: its wrapper keeps its identity, but takes no more calls. */
    DYING,
    /** A window has had its destroy event. Its memory may stay a little longer. */
    DESTROYED,
    /** The address is about to be free for reuse. */
    DELETED,
    EVENT,
    OVERRIDE,
    CALLBACK,
    /** Native code has returned for whose end a task was waiting. */
    SETTLED
}
