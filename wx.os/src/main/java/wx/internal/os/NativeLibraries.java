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

    private NativeLibraries() {}

    /** The name of the folder in a bundle that has the libraries for this system. */
    public static String platform() {
        return (System.getProperty("os.name") + "-" + System.getProperty("os.arch")).toLowerCase(Locale.ROOT);
    }

    public static String fileName(String library) {
        return "lib" + library + ".so";
    }

    /** Binding every symbol at once turns a wrong wx into an error of loading, instead of an abort at the first call. */
    public static int openFlags() {
        return RTLD_NOW;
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
