package wx.internal.os;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** What the JDK does not tell of a file in the same way on each system. */
public final class FileAttributes {
    private static final int TYPE_BITS = 0170000;
    private static final int SOCKET_TYPE = 0140000;

    private FileAttributes() {}

    /** A link to a socket is none. */
    public static boolean isSocket(Path file) throws IOException {
        if (Machine.isWindows()) {
            // A socket is the one kind of file there that is neither a link nor a folder, and cannot be read.
            return Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS)
                    .isOther();
        }
        return ((int) Files.getAttribute(file, "unix:mode", NOFOLLOW_LINKS) & TYPE_BITS) == SOCKET_TYPE;
    }

    /** Tells the file or link from another that takes its name while it exists. Null if the system cannot. */
    public static @Nullable Object identity(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS)
                .fileKey();
    }

    /** Starts with the size, and differs after any change of the file. */
    public static String fingerprint(Path file) throws IOException {
        var attributes = Files.readAttributes(file, BasicFileAttributes.class);
        // "cp -p" can leave all else as it was.
        Object changed = Machine.isWindows() ? attributes.creationTime() : Files.getAttribute(file, "unix:ctime");
        return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey() + " " + changed;
    }
}
