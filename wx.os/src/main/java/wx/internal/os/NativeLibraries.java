package wx.internal.os;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.StreamSupport;

/** How the system names and loads native libraries. */
public final class NativeLibraries {
    private static final int RTLD_NOW = 2;
    private static final int ALTERED_SEARCH_PATH = 8;

    private NativeLibraries() {}

    /** The names of the folders in a bundle that may have the libraries for this system. Older bundles use the last. */
    public static List<String> platforms() {
        String system = Machine.isWindows() ? "windows" : System.getProperty("os.name");
        String asJavaSays = (system + "-" + System.getProperty("os.arch")).toLowerCase(Locale.ROOT);
        return List.of(asJavaSays.replace("amd64", "x86-64"), asJavaSays);
    }

    public static String fileName(String library) {
        return Machine.isWindows() ? library + ".dll" : "lib" + library + ".so";
    }

    /** What wx.native carries since the system has no wx. Each comes after those that it needs. */
    public static List<String> carried() {
        return Machine.isWindows()
                ? List.of(
                        "libwinpthread-1",
                        "libgcc_s_seh-1",
                        "libstdc++-6",
                        "zlib1",
                        "wxresources",
                        "wxmsw32u_gcc_custom")
                : List.of();
    }

    /** Binding every symbol at once turns a wrong wx into an error of loading, instead of an abort at the first call. */
    public static int openFlags() {
        return Machine.isWindows() ? ALTERED_SEARCH_PATH : RTLD_NOW;
    }

    /** What to do if a library that is in order cannot be loaded. */
    public static String adviceOnWx() {
        return Machine.isWindows()
                ? "All bundles must be built with the compiler and the wx of this wx.native."
                : "It needs wxWidgets 3.2 for GTK 3; on Debian, install libwxgtk3.2-1.";
    }

    /** The files of the wx that this process has loaded, with those that it has not needed yet. */
    public static List<Path> ofWx() throws IOException {
        Path folder = Files.readAllLines(Path.of("/proc/self/maps"), ISO_8859_1).stream()
                .filter(line -> line.contains("/libwx_"))
                .findFirst()
                .map(line -> Path.of(line.substring(line.indexOf('/'))).getParent())
                .orElseThrow(() -> new IOException("wx is not loaded"));
        try (DirectoryStream<Path> named = Files.newDirectoryStream(folder, "libwx_*-3.2.so*")) {
            return StreamSupport.stream(named.spliterator(), false)
                    .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .toList();
        }
    }
}
