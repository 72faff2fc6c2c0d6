package wx.ffi;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The door through JNA. A direct-mapped class pins its class loader for good, which is why there is only this one. */
final class JnaGate {
    /** Public only because JNA must see the method. */
    public static final class Entry implements Callback {
        public int invoke(long buffer) {
            return Door.upcall(buffer);
        }
    }

    /** Like {@link Entry}, for the UI thread. */
    public static final class UiEntry implements Callback {
        public int invoke() {
            return Door.upcall(hatch.getLong(BUFFER));
        }
    }

    // The layout of the hatch, where the UI thread leaves the arguments of a crossing; hatch.cpp says why.
    private static final int BUFFER = 0;
    private static final int FUNCTION = 8;
    private static final int SIZE = 16;
    private static final int HATCH_BYTES = 24;

    // JNA frees a callback's trampoline once the callback is collected.
    private static final Entry ENTRY = new Entry();
    private static final UiEntry UI_ENTRY = new UiEntry();

    private static ByteBuffer hatch = ByteBuffer.allocate(0);
    private static long doorAddress;

    private JnaGate() {}

    static long doorAddress() {
        return doorAddress;
    }

    static long[] connect(NativeLibrary library, int builtinCount) {
        Native.register(JnaGate.class, library);
        doorAddress = Pointer.nativeValue(library.getFunction("wxosgi_door"));
        hatch = Frame.view(Pointer.nativeValue(library.getGlobalVariableAddress("wxosgi_hatch")), HATCH_BYTES);
        Pointer builtins = wxosgi_connect(ENTRY, UI_ENTRY);
        if (builtins == null) {
            throw NativeFailure.unavailable(
                    "wxWidgets starts once per process, and another copy of wx.native has it: an earlier framework,"
                            + " or this bundle before its update. Restart the JVM.",
                    null);
        }
        return builtins.getLongArray(0, builtinCount);
    }

    static int pass(long buffer, long function, long size) {
        if (!UiThread.isCurrent()) {
            return wxosgi_door(buffer, function, size);
        }
        hatch.putLong(BUFFER, buffer).putLong(FUNCTION, function).putLong(SIZE, size);
        return wxosgi_ui_door();
    }

    private static native int wxosgi_door(long buffer, long function, long size);

    static native long wxosgi_allocate(long bytes);

    static native void wxosgi_free(long address);

    private static native int wxosgi_ui_door();

    private static native @Nullable Pointer wxosgi_connect(Entry entry, UiEntry uiEntry);
}
