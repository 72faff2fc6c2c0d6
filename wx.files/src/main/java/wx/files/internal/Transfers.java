package wx.files.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import wx.core.support.AtomicFile;

/**
 * Copies and moves content. wx's own functions truncate the target before they know that they will succeed, and clear
 * the umask of all threads meanwhile.
 */
final class Transfers {
    private Transfers() {}

    static void copy(Path source, Path target) throws IOException {
        if (Files.exists(target) && Files.isSameFile(source, target)) {
            throw new IOException("They are the same file");
        }
        AtomicFile.write(target, source, out -> Files.copy(source, out));
    }

    static void concatenate(Path first, Path second, Path target) throws IOException {
        AtomicFile.write(target, out -> {
            Files.copy(first, out);
            Files.copy(second, out);
        });
    }

    static void rename(Path source, Path target) throws IOException {
        if (Files.isSymbolicLink(source)
                && !Files.isSymbolicLink(target)
                && Files.exists(source)
                && Files.exists(target)
                && Files.isSameFile(source, target)) {
            throw new IOException("The link would replace the file that it points at");
        }
        try {
            Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException otherFileSystem) {
            moveAcrossFileSystems(source, target);
        }
    }

    private static void moveAcrossFileSystems(Path source, Path target) throws IOException {
        if (!Files.isRegularFile(source, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException("Only a regular file can move to another file system");
        } else if (!Files.isWritable(source.resolveSibling("."))) {
            throw new AccessDeniedException(source.toString());
        } else if (Files.isSymbolicLink(target)) {
            // A copy would follow the link, where a rename replaces it.
            throw new IOException("A file from another file system cannot replace a symbolic link");
        }
        AtomicFile.writeAs(target, source, out -> Files.copy(source, out));
        Files.setLastModifiedTime(target, Files.getLastModifiedTime(source));
        Files.delete(source);
    }
}
