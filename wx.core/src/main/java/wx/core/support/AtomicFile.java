package wx.core.support;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a file in one step, so that it has either its old content or all of the new. wxTempFile would do that too,
 * but it changes the umask, which all threads share.
 */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    /** Writes the new content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** An existing file keeps its permissions, and a symbolic link goes on pointing at it. */
    public static void write(Path file, Content content) throws IOException {
        write(file, null, content);
    }

    /** Gives the file the permissions of a model, if there is one. */
    public static void write(Path file, @Nullable Path model, Content content) throws IOException {
        // Not made absolute: that goes by the folder where the JVM started, and reading goes by the current one.
        Path target = followLinks(file);
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException(Files.isDirectory(target) ? "Is a directory" : "Not a regular file");
        } else if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path partial = target.resolveSibling("." + UUID.randomUUID() + ".partial");
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                // Before the content, which may be private.
                if (exists) {
                    copyOwner(target, partial);
                }
                if (model != null || exists) {
                    Files.setPosixFilePermissions(
                            partial, Files.getPosixFilePermissions(model != null ? model : target));
                }
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void copyOwner(Path from, Path to) throws IOException {
        PosixFileAttributes original = Files.readAttributes(from, PosixFileAttributes.class);
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        try {
            view.setGroup(original.group());
            view.setOwner(original.owner());
        } catch (FileSystemException notPermitted) {
            // Only root may give a file away. For all others it becomes the writer's, as it does in an editor.
        }
    }

    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("Too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
