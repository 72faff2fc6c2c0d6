package wx.examples.notepad.editor;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Reads and replaces whole files. */
final class Disk {
    private static final int MOST_MEGABYTES = 8;

    /** Fills a file. */
    interface Content {
        void writeTo(Path file) throws IOException;
    }

    private Disk() {}

    static byte[] read(Path file) throws IOException {
        requireRegular(file);
        if (Files.size(file) > MOST_MEGABYTES << 20) {
            throw new IOException("it is larger than " + MOST_MEGABYTES + " MB");
        }
        return Files.readAllBytes(file);
    }

    /** Leaves either the old content or all of the new. The file keeps its attributes, and a link stays a link. */
    static void replace(Path file, Content content) throws IOException {
        requireRegular(file);
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file;
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        // A private folder hides the file until it has its owner, permissions and content.
        Path hidden = Files.createTempDirectory(target.resolveSibling("."), ".partial");
        Path partial = hidden.resolve("content");
        try {
            if (exists) {
                // Only a copy brings the ACL and the extended attributes along.
                Files.copy(target, partial, StandardCopyOption.COPY_ATTRIBUTES);
            }
            content.writeTo(partial);
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
            Files.delete(hidden);
        }
    }

    /** Changes when the file does. It is empty if there is no file. */
    static String stamp(Path file) throws IOException {
        return Files.exists(file) ? Files.getLastModifiedTime(file) + " " + Files.size(file) : "";
    }

    /** The JDK's message for the common failures is only the path. */
    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private static void requireRegular(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
    }
}
