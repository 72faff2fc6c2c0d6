package wx.system.internal.ipc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import wx.core.ext.Scope;
import wx.system.Connection;
import wx.system.ConnectionHandler;
import wx.system.Ipc;
import wx.system.IpcData;
import wx.system.Server;

@Timeout(120)
class IpcTest {
    private final Scope scope = Scope.open("talker");
    private final Ipc ipc = new ScopedIpc(scope);
    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

    @TempDir
    Path folder;

    private Path socket;

    private final ConnectionHandler recorder = new ConnectionHandler() {
        @Override
        public void onExecute(Connection connection, IpcData command) {
            heard.add("execute " + command);
        }

        @Override
        public Optional<IpcData> onRequest(Connection connection, String item) {
            return item.equals("name") ? Optional.of(IpcData.of("Zoë")) : Optional.empty();
        }

        @Override
        public void onPoke(Connection connection, String item, IpcData data) {
            connection.advise(item, data);
        }

        @Override
        public boolean onStartAdvise(Connection connection, String item) {
            if (item.equals("name")) {
                connection.advise(item, IpcData.of(new byte[0]));
            }
            return item.equals("name");
        }

        @Override
        public void onAdvise(Connection connection, String item, IpcData data) {
            heard.add("advise " + item + " " + data);
        }

        @Override
        public void onDisconnect(Connection connection) {
            heard.add("disconnect");
        }
    };

    @BeforeEach
    void nameSocket() {
        socket = folder.resolve("socket");
    }

    @AfterEach
    void closeScope() {
        scope.close();
    }

    @Test
    void aConversation() throws Exception {
        Server server = listen();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(socket)))
                .isEqualTo("rw-------");
        assertThat(ipc.client().makeConnection(socket, "other", recorder)).isEmpty();
        try (Connection connection = connect()) {
            assertThat(connection.request("name").map(IpcData::text)).contains("Zoë");
            assertThat(connection.request("age")).isEmpty();
            assertThat(connection.startAdvise("name")).isTrue();
            assertThat(heard.take()).isEqualTo("advise name 0 bytes");
            assertThat(connection.stopAdvise("name")).isFalse();
            assertThat(server.connections()).extracting(Connection::topic).containsExactly("test");
            connection.poke("blob", IpcData.of(new byte[1 << 20]));
            assertThat(heard.take()).isEqualTo("advise blob 1048576 bytes");
            connection.execute(IpcData.of("100%"));
        }
        assertThat(List.of(heard.take(), heard.take())).containsExactly("execute 100%", "disconnect");
    }

    @Test
    void wxsOwnServerAndClientUnderstandIt() throws Exception {
        String peer = folder.resolve("peer").toString();
        String build =
                "${CXX:-g++} -o \"$0\" src/test/cpp/ipc_peer.cpp $(${WX_CONFIG:-wx-config} --cxxflags --libs base,net)";
        assertThat(new ProcessBuilder("sh", "-c", build, peer)
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();

        try (Server server = listen()) {
            Process client = new ProcessBuilder(peer, "client", socket.toString()).start();
            assertThat(client.inputReader(UTF_8).lines()).containsExactly("Zoë", "Zoë", "agreed", "advised of 0 bytes");
            assertThat(List.of(heard.take(), heard.take())).containsExactly("execute from wx", "disconnect");
        }
        Process server = new ProcessBuilder(peer, "server", socket.toString()).start();
        try {
            assertThat(server.inputReader(UTF_8).readLine()).isEqualTo("listening");
            try (Connection connection = connect()) {
                connection.poke("empty", IpcData.of(new byte[0]));
                assertThat(heard.take()).isEqualTo("advise empty nothing");
                assertThat(connection.request("é").map(IpcData::text)).contains("value of é");
                connection.poke("colour", IpcData.of("grün"));
                assertThat(heard.take()).isEqualTo("advise colour grün");
            }
            assertThat(server.waitFor()).isZero();
        } finally {
            server.destroyForcibly();
        }
    }

    @Test
    void startAndCleanUpAreSafeToRepeat() throws InterruptedException {
        ipc.cleanUp();
        ipc.initialize();
        ipc.initialize();
        assertThat(ipc.isInitialized()).isTrue();
        listen();
        Connection connection = connect();
        ipc.cleanUp();
        ipc.cleanUp();
        assertThat(ipc.isInitialized()).isFalse();
        assertThat(socket).doesNotExist();
        assertThatThrownBy(() -> connection.request("name")).hasMessageContaining("connection has ended");

        listen();
        assertThat(connect().request("name")).isPresent();
        scope.close();
        assertThat(socket).doesNotExist();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("wx-ipc")) {
                thread.join();
            }
        }
    }

    @Test
    void onlyADeadServersSocketIsReplaced() throws IOException {
        Files.writeString(socket, "precious");
        assertThatThrownBy(this::listen).hasMessageContaining("not a socket");
        assertThat(socket).hasContent("precious");
        Files.delete(socket);
        assertThatThrownBy(this::connect).hasMessageContaining("Cannot connect");
        try (var dead = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            dead.bind(UnixDomainSocketAddress.of(socket));
        }
        listen();
        assertThatThrownBy(this::listen).hasMessageContaining("Another server");
        assertThat(connect().request("name")).isPresent();
    }

    @Test
    void nonsenseEndsOnlyItsOwnConnection() throws IOException {
        listen();
        try (var broken = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            broken.write(ByteBuffer.wrap(new byte[] {10, -1, -1, -1, -1}));
            assertThat(broken.read(ByteBuffer.allocate(1))).isEqualTo(-1);
        }
        assertThat(connect().request("name")).isPresent();
    }

    @Test
    void aServerThatBreaksTheProtocolIsToldApartFromOneThatLeaves() throws Exception {
        try (var server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            var connecting = CompletableFuture.supplyAsync(this::connect);
            try (SocketChannel client = server.accept()) {
                client.read(ByteBuffer.allocate(100));
                client.write(ByteBuffer.wrap(new byte[] {10, 99}));
                Connection connection = connecting.get();
                assertThat(heard.take()).isEqualTo("disconnect");
                assertThatThrownBy(() -> connection.request("name")).hasMessageContaining("unexpected code 99");
            }
        }
    }

    @Test
    void plainTextThatIsNotUtf8IsLatin1() throws Exception {
        listen();
        try (var client = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            client.write(ISO_8859_1.encode("\12\4\0\0\0test" + "\1\1\4\0\0\0Zoë\0"));
            assertThat(heard.take()).isEqualTo("execute Zoë");
        }
    }

    @Test
    void whatAHandlerSendsBeforeItClosesArrives() throws Exception {
        var closing = new ConnectionHandler() {
            @Override
            public boolean onStartAdvise(Connection connection, String item) {
                connection.advise(item, IpcData.of("last"));
                connection.close();
                return true;
            }
        };
        ipc.createServer(socket, topic -> Optional.of(closing));
        assertThat(connect().startAdvise("name")).isTrue();
        assertThat(List.of(heard.take(), heard.take())).containsExactly("advise name last", "disconnect");
    }

    @Test
    void theSocketHasItsModeBeforeItHasItsName() throws Exception {
        List<WatchEvent.Kind<?>> changes = new ArrayList<>();
        try (WatchService watcher = folder.getFileSystem().newWatchService()) {
            folder.register(watcher, ENTRY_CREATE, ENTRY_MODIFY);
            listen();
            Path last = Files.createFile(folder.resolve("last")).getFileName();
            for (boolean sawLast = false; !sawLast; ) {
                WatchKey key = watcher.take();
                for (WatchEvent<?> event : key.pollEvents()) {
                    sawLast |= event.context().equals(last);
                    if (event.context().equals(socket.getFileName())) {
                        changes.add(event.kind());
                    }
                }
                key.reset();
            }
        }
        assertThat(changes).containsExactly(ENTRY_CREATE);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("socket", "last");
    }

    @Test
    void aPathMayBeAsLongAsASocketAllows() throws IOException {
        Path deep = folder.resolve("d".repeat(103 - folder.toString().length()));
        socket = Files.createDirectory(deep).resolve("s");
        listen();
        assertThat(connect().request("name")).isPresent();
        socket = deep.resolve("longer");
        assertThatThrownBy(this::listen).hasMessageContaining("too long");
    }

    @Test
    void closingLeavesTheSocketOfASuccessor() throws IOException {
        Server first = listen();
        Files.delete(socket);
        listen();
        first.close();
        assertThat(connect().request("name")).isPresent();
    }

    private Server listen() {
        return ipc.createServer(socket, topic -> topic.equals("test") ? Optional.of(recorder) : Optional.empty());
    }

    private Connection connect() {
        return ipc.client().makeConnection(socket, "test", recorder).orElseThrow();
    }
}
