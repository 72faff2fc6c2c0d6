package wx.system.internal.ipc;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import wx.core.support.IoFailures;
import wx.system.Connection;
import wx.system.ConnectionHandler;
import wx.system.Server;

/** Listens on a socket file, and gives each client a thread. */
final class SocketServer implements Server {
    private final Session session;
    private final Path socket;
    private final Function<String, Optional<ConnectionHandler>> onAccept;
    private final ServerSocketChannel channel;
    private final SocketFile file;
    private final Set<Wire> clients = ConcurrentHashMap.newKeySet();
    private final List<Connection> connections = new CopyOnWriteArrayList<>();
    private boolean closed;

    SocketServer(Session session, Path socket, Function<String, Optional<ConnectionHandler>> onAccept)
            throws IOException {
        this.session = session;
        this.socket = socket;
        this.onAccept = onAccept;
        channel = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            file = SocketFile.bind(channel, socket);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    @Override
    public Path socket() {
        return socket;
    }

    @Override
    public List<Connection> connections() {
        return connections.stream().filter(Connection::isConnected).toList();
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        connections.forEach(Connection::close);
        clients.forEach(Wire::close);
        try (channel) {
            file.remove();
        } catch (IOException e) {
            throw IoFailures.of("Cannot remove " + socket, e);
        }
    }

    /** Returns when the server is closed. */
    void acceptClients() {
        try {
            while (true) {
                admit(Wire.toClient(channel.accept()));
            }
        } catch (ClosedChannelException | IllegalStateException closedOrCleanedUp) {
            // The usual end.
        } catch (IOException e) {
            session.owner.report("The server on " + socket + " has stopped", e);
        }
    }

    private synchronized void admit(Wire wire) {
        if (closed) {
            wire.close();
            return;
        }
        clients.add(wire);
        session.serve(wire, () -> converse(wire));
    }

    private void converse(Wire wire) {
        try {
            if (wire.readByte() != Wire.CONNECT) {
                return;
            }
            String topic = wire.readString();
            Optional<ConnectionHandler> handler = session.callOwner(() -> onAccept.apply(topic), Optional.empty());
            if (handler.isEmpty()) {
                wire.send(new Wire.Message(Wire.FAIL));
                return;
            }
            var connection = new SocketConnection(session, wire, topic, handler.get());
            // It is listed by the time that the client knows of it.
            wire.holdForAnswer();
            connections.add(connection);
            try {
                connection.accept();
                connection.readMessages();
            } finally {
                connections.remove(connection);
            }
        } catch (IOException leftBeforeItsTopic) {
            // Such as another server, which checks whether this one lives.
        } finally {
            clients.remove(wire);
        }
    }
}
