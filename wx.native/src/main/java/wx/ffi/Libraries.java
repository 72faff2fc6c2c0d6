package wx.ffi;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import wx.internal.os.NativeLibraries;
import wx.internal.os.UserFolders;

/** Loads libraries, and never unloads one: wx keeps their vtables and signal handlers. */
final class Libraries {
    private static final Map<Path, NativeLibrary> LOADED = new HashMap<>();

    private Libraries() {}

    static synchronized NativeLibrary load(Class<?> anchor, String name) {
        JnaStart.ensure();
        Path file;
        try {
            file = LibraryFiles.extract(anchor, name);
        } catch (IOException e) {
            throw NativeFailure.unavailable("Cannot unpack the native library of " + name + ": " + e.getMessage(), e);
        }
        try {
            return LOADED.computeIfAbsent(
                    file,
                    key -> NativeLibrary.getInstance(
                            key.toString(), Map.of(Library.OPTION_OPEN_FLAGS, NativeLibraries.openFlags())));
        } catch (LinkageError e) {
            String reason = loaderMessage(e);
            // The loader begins with the file that is at fault, which is ours too if wx lacks a symbol.
            String advice = reason.startsWith(file + ":") && !reason.contains("symbol")
                    ? "Set " + UserFolders.cacheVariable() + " to a folder from which the system loads libraries."
                    : NativeLibraries.adviceOnWx();
            throw NativeFailure.unavailable(
                    "Cannot load the native library of " + name + ": " + reason + ". " + advice, e);
        }
    }

    static long entryOf(NativeLibrary library) {
        return Pointer.nativeValue(library.getFunction("wxosgi_library"));
    }

    /** JNA puts a heading first and the results of its other attempts last. */
    private static String loaderMessage(LinkageError error) {
        String message = String.valueOf(error.getMessage());
        return message.lines().skip(1).findFirst().orElse(message);
    }
}
