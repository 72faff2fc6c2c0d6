package wx.system.internal.ipc;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import wx.core.Subscription;
import wx.core.ext.ObjectRegistry;
import wx.core.ext.Scope;
import wx.core.support.IoFailures;
import wx.system.Client;
import wx.system.Connection;
import wx.system.ConnectionHandler;
import wx.system.Ipc;
import wx.system.Server;

/** The IPC service of one bundle. */
@Component(
        scope = ServiceScope.BUNDLE,
        service = Ipc.class,
        reference = @Reference(name = "core", service = ObjectRegistry.class))
public final class ScopedIpc implements Ipc {
    private final Scope caller;
    private @Nullable Session session;
    private @Nullable Subscription cleanUp;

    @Activate
    public ScopedIpc(ComponentContext context) {
        this(Scope.of(context.getUsingBundle()));
    }

    public ScopedIpc(Scope caller) {
        this.caller = caller;
    }

    @Override
    public void initialize() {
        session();
    }

    // Also when this bundle stops before its user does, since the threads run its code.
    @Deactivate
    @Override
    public synchronized void cleanUp() {
        if (session != null && cleanUp != null) {
            cleanUp.close();
            session.close();
        }
        session = null;
    }

    @Override
    public synchronized boolean isInitialized() {
        return session != null;
    }

    @Override
    public Server createServer(Path socket, Function<String, Optional<ConnectionHandler>> onAcceptConnection) {
        Objects.requireNonNull(onAcceptConnection, "onAcceptConnection");
        Session current = session();
        try {
            var server = new SocketServer(current, socket.toAbsolutePath(), onAcceptConnection);
            current.serve(server, server::acceptClients);
            return server;
        } catch (IOException e) {
            throw IoFailures.of("Cannot listen on " + socket, e);
        }
    }

    @Override
    public Client client() {
        return this::connect;
    }

    private Optional<Connection> connect(Path socket, String topic, ConnectionHandler handler) {
        Objects.requireNonNull(topic, "topic");
        Objects.requireNonNull(handler, "handler");
        Session current = session();
        try {
            var wire = Wire.toServer(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
            var connection = new SocketConnection(current, wire, topic, handler);
            current.serve(connection::abort, connection::readMessages);
            return connection.greet() ? Optional.of(connection) : Optional.empty();
        } catch (IOException e) {
            throw IoFailures.of("Cannot connect to " + socket, e);
        }
    }

    private synchronized Session session() {
        if (session == null) {
            cleanUp = caller.onClose(this::cleanUp);
            session = new Session(caller);
        }
        return session;
    }
}
