package wx.internal.os;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where the system keeps what all users share. */
public final class SystemFolders {
    private SystemFolders() {}

    /** The names of the folders that may take temporary files, best first. */
    public static Set<String> temporary() {
        Set<String> folders = new LinkedHashSet<>(List.of(System.getProperty("java.io.tmpdir")));
        if (!Machine.isWindows()) {
            UserFolders.runtime().ifPresent(folders::add);
            folders.addAll(List.of("/var/tmp", "/dev/shm"));
        }
        return folders;
    }

    /** A folder for temporary files whose name leaves room in the address of a socket. */
    public static Path shortTemporary() {
        return Path.of(Machine.isWindows() ? System.getProperty("java.io.tmpdir") : "/tmp");
    }

    /** The usual folders of native libraries, as a search path. */
    public static String libraryPath() {
        return Machine.isWindows()
                ? ""
                : "/usr/local/lib:/usr/lib/x86_64-linux-gnu:/usr/lib/aarch64-linux-gnu:/usr/lib64:/usr/lib";
    }

    /** The trees of gettext's catalogs, best first. */
    public static List<Path> catalogs() {
        return Machine.isWindows()
                ? List.of()
                : List.of(Path.of("/usr/local/share/locale"), Path.of("/usr/share/locale"));
    }

    /** The file that gives the locale for a name such as {@code german}. */
    public static Path localeAliases() {
        return Path.of("/usr/share/locale/locale.alias");
    }
}
