package wx.ffi;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Loads libraries, and never unloads one: wx keeps their vtables and signal handlers. */
final class Libraries {
    // Binding every symbol at once turns a wrong wx into an error here, instead of an abort at the first call.
    private static final int RTLD_NOW = 2;

    private static final Map<Path, NativeLibrary> LOADED = new HashMap<>();

    private Libraries() {}

    static synchronized NativeLibrary load(Class<?> anchor, String name) {
        try {
            return LOADED.computeIfAbsent(
                    LibraryFiles.extract(anchor, name),
                    file -> NativeLibrary.getInstance(file.toString(), Map.of(Library.OPTION_OPEN_FLAGS, RTLD_NOW)));
        } catch (IOException e) {
            throw NativeFailure.unavailable("Cannot unpack the native library of " + name + ": " + e, e);
        } catch (LinkageError e) {
            throw NativeFailure.unavailable(
                    "Cannot load the native library of " + name + ": " + loaderMessage(e)
                            + ". It needs wxWidgets 3.2 for GTK 3; on Debian, install libwxgtk3.2-1.",
                    e);
        }
    }

    static long entryOf(NativeLibrary library) {
        return Pointer.nativeValue(library.getFunction("wxosgi_library"));
    }

    /** JNA puts a heading first and the results of its other attempts last. */
    private static String loaderMessage(LinkageError error) {
        // If JNA itself failed to start on another thread, only the cause tells why.
        Throwable cause = error instanceof NoClassDefFoundError ? error.getCause() : null;
        String message = String.valueOf((cause != null ? cause : error).getMessage());
        return message.lines().skip(1).findFirst().orElse(message);
    }
}
