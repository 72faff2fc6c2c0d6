package wx.itests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import wx.core.ext.Scope;
import wx.system.Connection;
import wx.system.ConnectionHandler;
import wx.system.Ipc;
import wx.system.IpcData;
import wx.system.internal.ipc.ScopedIpc;

/** What follows the greeting of an IPC peer, or stands in for it. Each input goes to our server and to our client. */
final class IpcFrameReader extends Reader {
    private static final String CONNECT = "\12";
    private static final List<String> FRAMES = List.of(
            "\1\21" + block("open\0"),
            "\1\22" + block("w\0\0\0\0\0\0\0"),
            "\2" + block("item") + "\15",
            "\2" + block("") + "\1",
            "\3" + block("item") + "\24" + block(""),
            "\4" + block("item"),
            "\6" + block("item") + "\15" + block("a\0\0\0"),
            "\6" + block("") + "\0" + block("\0"),
            "\7" + block("item"),
            "\11");

    private final ExecutorService threads = Executors.newCachedThreadPool();

    private static final class Echo implements ConnectionHandler {
        @Override
        public Optional<IpcData> onRequest(Connection connection, String item) {
            return item.isEmpty() ? Optional.empty() : Optional.of(IpcData.of(item));
        }

        @Override
        public boolean onStartAdvise(Connection connection, String item) {
            onPoke(connection, item, IpcData.of(new byte[0]));
            return true;
        }

        @Override
        public void onPoke(Connection connection, String item, IpcData data) {
            try {
                connection.advise(item, data);
            } catch (UncheckedIOException ended) {
                assertThat(ended).hasMessageContaining("connection has ended");
            }
        }
    }

    @Override
    List<byte[]> seeds() {
        return Stream.of(String.join("", FRAMES) + "\13", "\10" + block("answer\0") + "\4", FRAMES.get(2))
                .map(frames -> (CONNECT + frames).getBytes(ISO_8859_1))
                .toList();
    }

    @Override
    List<String> tokens() {
        return Stream.concat(FRAMES.stream(), Stream.of("\5", "\10", CONNECT, "\13", "\0\0\0\4", "\1\0\0\4"))
                .toList();
    }

    @Override
    Set<Class<? extends Exception>> refusals() {
        return Set.of(UncheckedIOException.class);
    }

    @Override
    void read(byte[] input, Scope scope, Path folder) throws Exception {
        Ipc ipc = new ScopedIpc(scope);
        feedServer(ipc, input, folder.resolve("ours"));
        feedClient(ipc, input, folder.resolve("theirs"));
    }

    private void feedServer(Ipc ipc, byte[] input, Path socket) throws Exception {
        ipc.createServer(socket, topic -> Optional.of(new Echo()));
        // A client's greeting has a topic, and a server's has none.
        String frames = new String(input, ISO_8859_1);
        String greeted = frames.length() % 8 == 0 ? frames : frames.replaceFirst("^\n", CONNECT + block("topic"));
        talk(SocketChannel.open(UnixDomainSocketAddress.of(socket)), greeted.getBytes(ISO_8859_1));
        try (Connection next =
                ipc.client().makeConnection(socket, "topic", new Echo()).orElseThrow()) {
            assertThat(next.request("item").map(IpcData::text)).contains("item");
        }
    }

    private void feedClient(Ipc ipc, byte[] input, Path socket) throws Exception {
        Files.deleteIfExists(socket);
        try (var server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            Future<?> peer = threads.submit(() -> {
                SocketChannel client = server.accept();
                client.read(ByteBuffer.allocate(100));
                talk(client, input);
                return null;
            });
            try {
                ipc.client().makeConnection(socket, "topic", new Echo()).ifPresent(IpcFrameReader::askUntilItEnds);
            } finally {
                peer.get();
            }
        }
    }

    private static void askUntilItEnds(Connection connection) {
        try {
            while (true) {
                connection.request("item");
                connection.startAdvise("item");
            }
        } catch (UncheckedIOException ended) {
            assertThat(ended).hasMessageContaining("connection has ended");
        }
    }

    /** Sends all, and reads until the other end hangs up, which it may do at any time. */
    private void talk(SocketChannel channel, byte[] bytes) throws Exception {
        try (channel) {
            Future<?> sending = threads.submit(() -> {
                try {
                    channel.write(ByteBuffer.wrap(bytes));
                    channel.shutdownOutput();
                } catch (IOException hungUp) {
                    // The reading below sees it too.
                }
            });
            try {
                ByteBuffer ignored = ByteBuffer.allocate(1 << 16);
                while (channel.read(ignored) >= 0) {
                    ignored.clear();
                }
            } catch (IOException hungUp) {
                // With some of the input unread.
            }
            sending.get();
        }
    }

    private static String block(String bytes) {
        byte[] length = ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(bytes.length())
                .array();
        return new String(length, ISO_8859_1) + bytes;
    }
}
