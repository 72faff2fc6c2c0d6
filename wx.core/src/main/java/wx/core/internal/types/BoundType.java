package wx.core.internal.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wx.core.EvtHandler;
import wx.core.NativeObject;
import wx.core.WxObject;
import wx.core.ext.Call;
import wx.core.ext.Library;
import wx.core.ext.Lifetime;
import wx.core.ext.NativeType;
import wx.core.ext.Unattached;

/** A bound class, as its generated code describes it while it is initialised. */
public final class BoundType<T extends NativeObject> implements NativeType<T> {
    private static final int NO_FUNCTION = -1;

    private final Library library;
    private final Runnable loadLibrary;
    private final Class<T> javaClass;
    private final String nativeName;
    private final Lifetime lifetime;
    private final Function<Unattached, T> wrapperFactory;
    private final Map<String, BiConsumer<NativeObject, Call>> dispatchers = new HashMap<>();
    private List<String> slots = List.of();
    private int freeFunction = NO_FUNCTION;
    private int removeFunction = NO_FUNCTION;
    private boolean anyThread;

    public BoundType(
            Library library,
            Runnable loadLibrary,
            Class<T> javaClass,
            String nativeName,
            Lifetime lifetime,
            Function<Unattached, T> wrapperFactory) {
        this.library = library;
        this.loadLibrary = loadLibrary;
        this.javaClass = javaClass;
        this.nativeName = nativeName;
        this.lifetime = lifetime;
        this.wrapperFactory = wrapperFactory;
    }

    @Override
    public NativeType<T> freedBy(int function) {
        freeFunction = function;
        return this;
    }

    @Override
    public NativeType<T> removedBy(int function) {
        removeFunction = function;
        return this;
    }

    @Override
    public NativeType<T> anyThread() {
        anyThread = true;
        return this;
    }

    @Override
    public NativeType<T> virtual(String signature, BiConsumer<T, Call> dispatcher) {
        dispatchers.put(signature, (object, call) -> dispatcher.accept(javaClass.cast(object), call));
        return this;
    }

    @Override
    public NativeType<T> slots(String... signatures) {
        slots = List.of(signatures);
        return this;
    }

    void loadLibrary() {
        loadLibrary.run();
    }

    public Class<T> javaClass() {
        return javaClass;
    }

    public String nativeName() {
        return nativeName;
    }

    public Lifetime lifetime() {
        return lifetime;
    }

    public boolean allowsAnyThread() {
        return anyThread;
    }

    public boolean hasVirtualMethods() {
        return !slots.isEmpty();
    }

    List<String> slotSignatures() {
        return slots;
    }

    public T newWrapper() {
        return wrapperFactory.apply(Unattached.MARKER);
    }

    boolean hasClassInfo() {
        return WxObject.class.isAssignableFrom(javaClass);
    }

    public boolean leavesRefDataUnused() {
        return lifetime == Lifetime.PARENT || lifetime == Lifetime.CONTAINER;
    }

    /** Whether wx.native may be able to report the death of any object of this class. */
    public boolean isObservable() {
        return EvtHandler.class.isAssignableFrom(javaClass)
                || (hasClassInfo() && (leavesRefDataUnused() || lifetime == Lifetime.NONE));
    }

    /** Whether the wrapper's class is a program's own subclass of this one. */
    public boolean isSubclassedBy(@Nullable NativeObject wrapper) {
        return wrapper != null
                && wrapper.getClass() != javaClass
                && wrapper.getClass().getDeclaringClass() != javaClass;
    }

    @Nullable
    BoundType<?> base() {
        Class<?> superclass = javaClass.getSuperclass();
        return superclass == NativeObject.class ? null : BoundTypes.of(superclass);
    }

    BiConsumer<NativeObject, Call> dispatcher(String signature) {
        for (BoundType<?> type = this; type != null; type = type.base()) {
            BiConsumer<NativeObject, Call> dispatcher = type.dispatchers.get(signature);
            if (dispatcher != null) {
                return dispatcher;
            }
        }
        throw new IllegalStateException(javaClass.getName() + " was built against a base class with " + signature);
    }

    public void free(long address) {
        if (freeFunction != NO_FUNCTION) {
            run(freeFunction, address);
        }
    }

    /** Does nothing for a class whose objects stay with their native owner. */
    public void remove(long address) {
        for (BoundType<?> type = this; type != null; type = type.base()) {
            if (type.removeFunction != NO_FUNCTION) {
                type.run(type.removeFunction, address);
                return;
            }
        }
    }

    private void run(int function, long address) {
        try (Call call = library.callOnAnyThread(function, nativeName)) {
            call.putLong(address);
            call.run();
        }
    }
}
