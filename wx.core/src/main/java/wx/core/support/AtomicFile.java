package wx.core.support;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import wx.core.internal.FileAccessNative;
import wx.internal.os.Permissions;

/**
 * Replaces a file in one step, so that it has either its old content or all of the new. wxTempFile would do that too,
 * but it changes the umask, which all threads share.
 */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;
    private static final Set<StandardOpenOption> NEW_FILE =
            Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);

    /** Writes the new content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** An existing file keeps its permissions, ACL and extended attributes, and a symbolic link goes on pointing at it. */
    public static void write(Path file, Content content) throws IOException {
        replace(file, null, null, content);
    }

    /** Likewise, but the file gets the permission bits of a model. */
    public static void write(Path file, Path model, Content content) throws IOException {
        replace(file, null, model, content);
    }

    /** The file gets the owner, permissions, ACL and extended attributes of an original, as if that had been renamed. */
    public static void writeAs(Path file, Path original, Content content) throws IOException {
        replace(file, original, null, content);
    }

    private static void replace(Path file, @Nullable Path original, @Nullable Path model, Content content)
            throws IOException {
        // Not made absolute: that goes by the folder where the JVM started, and reading goes by the current one.
        Path target = followLinks(file);
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException(Files.isDirectory(target) ? "Is a directory" : "Not a regular file");
        } else if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path predecessor = original == null && exists ? target : original;
        Path example = model != null ? model : predecessor;
        Permissions permissions = example == null ? null : Permissions.of(example);
        Path partial = target.resolveSibling("." + UUID.randomUUID() + ".partial");
        try {
            try (FileChannel channel = create(partial, permissions)) {
                content.writeTo(Channels.newOutputStream(channel));
                if (permissions != null) {
                    grantAccess(partial, predecessor, permissions);
                }
                channel.force(true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Private from the start, since whoever opens a file can go on reading it after its permissions have changed. */
    private static FileChannel create(Path partial, @Nullable Permissions permissions) throws IOException {
        if (permissions == null) {
            return FileChannel.open(partial, NEW_FILE);
        }
        return FileChannel.open(partial, NEW_FILE, permissions.atCreation());
    }

    private static void grantAccess(Path partial, @Nullable Path predecessor, Permissions permissions)
            throws IOException {
        if (predecessor == null) {
            permissions.applyTo(partial);
            return;
        }
        // The JDK resolves a relative name against user.dir if that was given, and otherwise as native code does.
        UnaryOperator<Path> forNative =
                Files.exists(partial.toAbsolutePath()) ? Path::toAbsolutePath : UnaryOperator.identity();
        try {
            FileAccessNative.copyAccess(forNative.apply(predecessor), forNative.apply(partial), permissions.bits());
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    static Path followLinks(Path file) throws IOException {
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
