package wx.core.ext;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;
import wx.core.NativeObject;
import wx.core.internal.objects.RegistryService;

/**
 * Maps native objects to their one wrapper each. An address is that of the {@code wxObject} part, or of the root class
 * for an object without class info. Use it on the UI thread, except for classes that allow any.
 */
@ProviderType
public interface ObjectRegistry {
    /** The version of this package. It never decreases. */
    String API_VERSION = "1.0.0";

    /** The service, for generated code, which has no bundle context. */
    static ObjectRegistry instance() {
        return RegistryService.INSTANCE;
    }

    /** The {@link #API_VERSION} of the running wx.core. */
    String apiVersion();

    /**
     * The wrapper of a native object, made if there is none. It is of the most derived bound class if the object has
     * class info, and otherwise of the declared one.
     *
     * @throws ClassCastException if the object is not of the declared class
     */
    <T extends NativeObject> T wrap(long address, Class<T> declared, Transfer transfer);

    /**
     * The address of a live object.
     *
     * @throws ClassCastException if the object is not of the expected class
     */
    long addressOf(Object object, Class<? extends NativeObject> expected);

    /** Frees an object that Java owns; does nothing if it is gone. {@code method} is for messages. */
    void close(NativeObject object, String method);

    /**
     * Runs code, and shows the observer each object that it constructs on this thread, as soon as the object has its
     * native side and before the constructors of its subclasses go on.
     */
    <T> T observeConstruction(Consumer<NativeObject> observer, Supplier<T> code);

    /** How many native objects have a wrapper now. */
    int size();
}
