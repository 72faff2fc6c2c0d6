package wx.core.internal.calls;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wx.core.Event;
import wx.core.EventType;
import wx.core.NativeObject;
import wx.core.ext.Call;
import wx.core.ext.Library;
import wx.core.ext.Lifetime;
import wx.core.ext.NativeType;
import wx.core.ext.Unattached;
import wx.core.internal.reports.Failures;
import wx.core.internal.types.BoundType;
import wx.core.internal.types.NativeEventType;
import wx.ffi.Door;
import wx.ffi.NativeFailure;

/** A bundle's native library, loaded by its first call. */
public final class BundleLibrary implements Library {
    private final Class<?> anchor;
    private final String name;
    private volatile long @Nullable [] functions;

    public BundleLibrary(Class<?> anchor, String name) {
        this.anchor = anchor;
        this.name = name;
    }

    @Override
    public Call call(int function, String method) {
        Failures.requireUiThread(method);
        return DoorCall.down(CallStack.ofUiThread(), functions()[function], method);
    }

    @Override
    public Call callOnAnyThread(int function, String method) {
        long address = functions()[function];
        return DoorCall.down(CallStack.current(), address, method);
    }

    @Override
    public <T extends NativeObject> NativeType<T> type(
            Class<T> javaClass, String nativeName, Lifetime lifetime, Function<Unattached, T> wrapperFactory) {
        return new BoundType<>(this, this::functions, javaClass, nativeName, lifetime, wrapperFactory);
    }

    @Override
    public <E extends Event> EventType<E> eventType(int function, String typeName, Class<E> eventClass) {
        return new NativeEventType<>(typeName, eventClass, () -> {
            try (Call call = callOnAnyThread(function, typeName)) {
                return call.run().readInt();
            }
        });
    }

    private long[] functions() {
        long[] loaded = functions;
        return loaded != null ? loaded : load();
    }

    private long[] load() {
        try {
            Upcalls.listenOnce();
            long[] loaded = Door.open(anchor, name);
            functions = loaded;
            return loaded;
        } catch (NativeFailure failure) {
            throw Failures.unavailable(failure);
        }
    }
}
