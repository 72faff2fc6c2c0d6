package wx.core.ext;

import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import wx.core.Event;
import wx.core.EventType;
import wx.core.NativeObject;
import wx.core.internal.calls.BundleLibrary;

/** The native library of one bundle. It is loaded by the first call. Functions go by the generator's numbers. */
@ProviderType
public interface Library {
    /** The library of that name which is packed beside the class. */
    static Library of(Class<?> anchor, String name) {
        return new BundleLibrary(anchor, name);
    }

    /**
     * Begins a call that needs the UI thread.
     *
     * @param method class and method, for messages
     */
    Call call(int function, String method);

    /** Begins a call that works on any thread, and without a display. */
    Call callOnAnyThread(int function, String method);

    /** Describes a bound class, which must keep the result in a static field named {@code TYPE}. */
    <T extends NativeObject> NativeType<T> type(
            Class<T> javaClass, String nativeName, Lifetime lifetime, Function<Unattached, T> wrapperFactory);

    /** An event type whose number the function returns. */
    <E extends Event> EventType<E> eventType(int function, String name, Class<E> eventClass);
}
