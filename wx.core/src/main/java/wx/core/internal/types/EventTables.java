package wx.core.internal.types;

import wx.core.EvtHandler;

/** wx's tables of handlers. Their generated functions are private to this package, beside those of class info. */
public final class EventTables {
    private EventTables() {}

    /** Returns the address of the relay that calls the handler of that number. */
    public static long bind(EvtHandler target, int type, int firstId, int lastId, long handler) {
        return CoreNative.bind(target, type, firstId, lastId, handler);
    }

    /** False if it has to wait. */
    public static boolean unbind(EvtHandler target, long relay) {
        return CoreNative.unbind(target, relay);
    }

    /** True if native code of the control is running. A call up follows when that has returned. */
    public static boolean awaitSettling(EvtHandler control) {
        return CoreNative.awaitSettling(control);
    }
}
