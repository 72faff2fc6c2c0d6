package wx.ffi;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import wx.internal.os.SystemFolders;
import wx.internal.os.UserFolders;

/**
 * The folders that libraries can be loaded from: the user's cache or, failing that, a private one for this process.
 * Service accounts often have no writable home, and hardened systems let nothing run from there.
 */
final class LibraryFolders {
    /** Puts a library into a folder. */
    interface Use {
        Path in(Path folder) throws IOException;
    }

    /** For JNA's own library, since JNA cannot try a second time. */
    private static final long LEAST_FREE_BYTES = 1 << 20;

    private static final Map<String, Path> TEMPORARY = new HashMap<>();

    private LibraryFolders() {}

    /** Tries one after the other. The exception tells what is wrong with each. */
    static synchronized Path useFirstThatWorks(Use use) throws IOException {
        List<String> reasons = new ArrayList<>();
        String cache = UserFolders.libraryCache();
        try {
            return use.in(checked(absolute(cache)));
        } catch (IOException | InvalidPathException e) {
            reasons.add(cache + ": " + reason(e));
        }
        for (String parent : SystemFolders.temporary()) {
            try {
                return use.in(checked(privateFolderIn(parent)));
            } catch (IOException | InvalidPathException e) {
                reasons.add(parent + ": " + reason(e));
            }
        }
        throw new IOException("no folder can hold it (" + String.join("; ", reasons) + "). Set "
                + UserFolders.cacheVariable() + " to a writable folder from which programs may run");
    }

    /** Has it deleted at exit, unless it is in the cache. A folder must come before what is in it. */
    static synchronized void noteMade(Path file) {
        for (Path temporary : TEMPORARY.values()) {
            if (file.startsWith(temporary)) {
                file.toFile().deleteOnExit();
            }
        }
    }

    private static Path checked(Path folder) throws IOException {
        // The system denies that any file is executable on a mount that would refuse to load a library.
        File probe = folder.resolve("probe").toFile();
        if (!probe.canExecute()) {
            Files.createDirectories(folder);
            Files.write(probe.toPath(), new byte[0]);
            noteMade(probe.toPath());
            if (!probe.setExecutable(true) || !probe.canExecute()) {
                throw new IOException("nothing may run from there, as on a noexec mount");
            }
        }
        if (!folder.toFile().canWrite()) {
            throw new IOException("it is not writable");
        } else if (folder.toFile().getUsableSpace() < LEAST_FREE_BYTES
                && folder.toFile().getTotalSpace() > 0) {
            throw new IOException("the disk is full");
        }
        return folder;
    }

    private static Path privateFolderIn(String parent) throws IOException {
        Path folder = TEMPORARY.get(parent);
        // The system may have cleaned it away, and then anybody could make one of that name.
        if (folder == null || !Files.isDirectory(folder)) {
            folder = Files.createTempDirectory(Path.of(parent).toAbsolutePath(), "wxosgi-");
            TEMPORARY.put(parent, folder);
            noteMade(folder);
        }
        return folder;
    }

    private static Path absolute(String folder) throws IOException {
        if (!Path.of(folder).isAbsolute()) {
            throw new IOException("the user has no home");
        }
        return Path.of(folder);
    }

    /** For the common failures, the JDK's message is only the path. */
    private static String reason(Exception failure) {
        return failure instanceof FileSystemException ? failure.toString() : String.valueOf(failure.getMessage());
    }
}
