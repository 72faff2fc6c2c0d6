package wx.core.internal.objects;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import wx.core.DestroyedObjectException;
import wx.core.NativeObject;
import wx.core.ext.ObjectRegistry;
import wx.core.ext.Transfer;
import wx.core.internal.reports.Failures;
import wx.core.internal.types.BoundType;
import wx.core.internal.types.BoundTypes;

/** The registry, for code that is not generated. */
public final class RegistryService implements ObjectRegistry {
    public static final ObjectRegistry INSTANCE = new RegistryService();

    private RegistryService() {}

    @Override
    public String apiVersion() {
        return API_VERSION;
    }

    @Override
    public <T extends NativeObject> T wrap(long address, Class<T> declared, Transfer transfer) {
        if (address == 0) {
            throw new IllegalArgumentException("ObjectRegistry.wrap: address must not be zero");
        }
        BoundType<?> type = BoundTypes.of(declared);
        if (!type.allowsAnyThread()) {
            Failures.requireUiThread("ObjectRegistry.wrap");
        }
        long classInfo = BoundTypes.checkedClassInfo(address, type);
        T wrapper = Wrappers.wrap(address, classInfo, declared, transfer, null);
        if (wrapper == null) {
            throw new DestroyedObjectException("ObjectRegistry.wrap: the object is being destroyed");
        }
        return wrapper;
    }

    @Override
    public long addressOf(Object object, Class<? extends NativeObject> expected) {
        NativeObject wrapper = Wrappers.checked(Objects.requireNonNull(object, "object"), expected);
        Peer peer = Peer.of(wrapper);
        if (!peer.alive) {
            throw Wrappers.destroyedException("ObjectRegistry.addressOf", "object", wrapper);
        }
        return peer.key;
    }

    @Override
    public void close(NativeObject object, String method) {
        Ownership.close(object, method);
    }

    @Override
    public <T> T observeConstruction(Consumer<NativeObject> observer, Supplier<T> code) {
        ThreadState thread = ThreadState.current();
        Consumer<NativeObject> outer = thread.constructionObserver;
        thread.constructionObserver = observer;
        try {
            return code.get();
        } finally {
            thread.constructionObserver = outer;
        }
    }

    @Override
    public int size() {
        return Registry.size();
    }
}
