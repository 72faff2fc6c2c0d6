package wx.system.internal.ipc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.net.ConnectException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wx.internal.os.FileAttributes;
import wx.internal.os.Permissions;
import wx.internal.os.SystemFolders;

/**
 * The file of a listening socket, which no other user can open at any moment. A new socket gets the mode that the umask
 * leaves, and that belongs to all threads. So it is made in a private folder, and gets its name once it is private itself.
 */
final class SocketFile {
    private static final int LONGEST_ADDRESS = 106;

    private final Path path;
    private final @Nullable Object identity;

    private SocketFile(Path path, @Nullable Object identity) {
        this.path = path;
        this.identity = identity;
    }

    static SocketFile bind(ServerSocketChannel channel, Path path) throws IOException {
        if (!fitsAddress(path)) {
            throw new IOException("The path is too long for a socket, which takes " + LONGEST_ADDRESS + " bytes");
        }
        removeIfStale(path);
        Path folder = Files.createTempDirectory(Objects.requireNonNull(path.getParent()), ".");
        Path hidden = folder.resolve("s");
        try {
            bindIn(folder, hidden, channel);
            Permissions.restrictToOwner(hidden);
            var file = new SocketFile(path, FileAttributes.identity(hidden));
            publish(hidden, path);
            return file;
        } finally {
            Files.deleteIfExists(hidden);
            Files.delete(folder);
        }
    }

    /** Leaves the socket of a server that has taken the name since, as wx's do without asking. */
    void remove() throws IOException {
        try {
            if (Objects.equals(identity, FileAttributes.identity(path))) {
                Files.delete(path);
            }
        } catch (NoSuchFileException removedAlready) {
            // So much the better.
        }
    }

    // The private folder can make the path too long, and a link then shortens it.
    private static void bindIn(Path folder, Path socket, ServerSocketChannel channel) throws IOException {
        if (fitsAddress(socket)) {
            channel.bind(UnixDomainSocketAddress.of(socket));
            return;
        }
        Path near = Files.createTempDirectory(SystemFolders.shortTemporary(), ".");
        Path link = near.resolve("l");
        try {
            Files.createSymbolicLink(link, folder);
            channel.bind(UnixDomainSocketAddress.of(link.resolve(socket.getFileName())));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(near);
        }
    }

    // Unlike a move, a link never replaces the socket of a server that started at the same moment.
    private static void publish(Path hidden, Path path) throws IOException {
        try {
            Files.createLink(path, hidden);
        } catch (FileAlreadyExistsException e) {
            throw new IOException("Another server listens there", e);
        } catch (FileSystemException noHardLinks) {
            Files.move(hidden, path);
        }
    }

    private static void removeIfStale(Path socket) throws IOException {
        if (!Files.exists(socket, NOFOLLOW_LINKS)) {
            return;
        }
        if (!FileAttributes.isSocket(socket)) {
            throw new IOException("It exists, and is not a socket");
        }
        try (SocketChannel probe = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            throw new IOException("Another server listens there");
        } catch (ConnectException nobodyListens) {
            Files.delete(socket);
        }
    }

    private static boolean fitsAddress(Path path) {
        return path.toString().getBytes(UTF_8).length <= LONGEST_ADDRESS;
    }
}
