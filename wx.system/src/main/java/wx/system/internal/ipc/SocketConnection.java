package wx.system.internal.ipc;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ProtocolException;
import java.nio.channels.ClosedChannelException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wx.core.support.IoFailures;
import wx.system.Connection;
import wx.system.ConnectionHandler;
import wx.system.IpcData;

/** A conversation. One thread reads all that arrives, and hands answers to whoever asked. */
final class SocketConnection implements Connection {
    private static final int PATIENCE_SECONDS = 10;
    private static final byte[] NOTHING = {};

    private final Session session;
    private final Wire wire;
    private final String topic;
    private final ConnectionHandler handler;
    private final Object asking = new Object();
    private volatile @Nullable Question question;
    private volatile @Nullable Thread reader;
    private volatile boolean closedHere;
    private volatile @Nullable IOException end;

    /** The answer is empty if the peer refuses. */
    private record Question(int agreement, CompletableFuture<Optional<byte[]>> answer) {}

    SocketConnection(Session session, Wire wire, String topic, ConnectionHandler handler) {
        this.session = session;
        this.wire = wire;
        this.topic = topic;
        this.handler = handler;
    }

    @Override
    public String topic() {
        return topic;
    }

    @Override
    public void execute(IpcData command) {
        send(new Wire.Message(Wire.EXECUTE).data(command));
    }

    @Override
    public Optional<IpcData> request(String item) {
        return ask(new Wire.Message(Wire.REQUEST).string(item).format(Wire.UTF8_TEXT), Wire.REQUEST_REPLY)
                .map(IpcData::of);
    }

    @Override
    public void poke(String item, IpcData data) {
        send(new Wire.Message(Wire.POKE).string(item).data(data));
    }

    @Override
    public boolean startAdvise(String item) {
        return ask(new Wire.Message(Wire.ADVISE_START).string(item), Wire.ADVISE_START)
                .isPresent();
    }

    @Override
    public boolean stopAdvise(String item) {
        return ask(new Wire.Message(Wire.ADVISE_STOP).string(item), Wire.ADVISE_STOP)
                .isPresent();
    }

    @Override
    public void advise(String item, IpcData data) {
        send(new Wire.Message(Wire.ADVISE).string(item).data(data));
    }

    @Override
    public boolean isConnected() {
        return !closedHere && wire.isOpen();
    }

    // With no farewell, which could block: wx takes the end of the stream for one.
    @Override
    public void close() {
        closedHere = true;
        if (!wire.owesMessages()) {
            wire.close();
        }
    }

    /** Unlike {@link #close}, this does not let a running handler's answer and what waits for it go first. */
    void abort() {
        closedHere = true;
        wire.close();
    }

    /** Offers the topic to a server, and returns whether that takes it. */
    boolean greet() {
        return ask(new Wire.Message(Wire.CONNECT).string(topic), Wire.CONNECT).isPresent();
    }

    /** Tells a client that its topic is taken. */
    void accept() throws IOException {
        release(new Wire.Message(Wire.CONNECT));
    }

    /** Returns when the connection has ended. */
    void readMessages() {
        reader = Thread.currentThread();
        IOException reason = new EOFException("The peer has disconnected");
        try {
            for (int code = wire.readByte(); code != Wire.DISCONNECT; code = wire.readByte()) {
                if (!takeAnswer(code)) {
                    dispatch(code);
                }
            }
        } catch (IOException e) {
            reason = e;
        }
        end = closedHere ? null : reason;
        wire.close();
        Question unanswered = question;
        if (unanswered != null) {
            unanswered.answer().completeExceptionally(reason);
        }
        if (!closedHere) {
            tell(() -> handler.onDisconnect(this));
        }
    }

    private boolean takeAnswer(int code) throws IOException {
        Question asked = question;
        if (asked == null || asked.answer().isDone() || (code != asked.agreement() && code != Wire.FAIL)) {
            return false;
        } else if (code == Wire.FAIL && asked.agreement() == Wire.CONNECT) {
            close();
        }
        byte[] data = code == Wire.REQUEST_REPLY ? wire.readBlock() : NOTHING;
        asked.answer().complete(code == Wire.FAIL ? Optional.empty() : Optional.of(data));
        return true;
    }

    private void dispatch(int code) throws IOException {
        switch (code) {
            case Wire.EXECUTE -> {
                IpcData command = wire.readData(wire.readByte());
                tell(() -> handler.onExecute(this, command));
            }
            case Wire.POKE, Wire.ADVISE -> {
                String item = wire.readString();
                int format = wire.readByte();
                IpcData data = wire.readData(format);
                if (!Wire.isFiller(item, format)) {
                    tell(
                            code == Wire.POKE
                                    ? () -> handler.onPoke(this, item, data)
                                    : () -> handler.onAdvise(this, item, data));
                }
            }
            case Wire.REQUEST -> {
                String item = wire.readString();
                int format = wire.readByte();
                answer(() -> handler.onRequest(this, item)
                        .map(data -> new Wire.Message(Wire.REQUEST_REPLY).answer(data, format))
                        .orElseGet(() -> new Wire.Message(Wire.FAIL)));
            }
            case Wire.ADVISE_START, Wire.ADVISE_STOP -> {
                String item = wire.readString();
                answer(() -> {
                    boolean agreed = code == Wire.ADVISE_START
                            ? handler.onStartAdvise(this, item)
                            : handler.onStopAdvise(this, item);
                    return new Wire.Message(agreed ? code : Wire.FAIL);
                });
            }
            case Wire.FAIL -> {
                // wx's answer to a message without data, which nobody waits for.
            }
            default -> throw new ProtocolException("The peer sent the unexpected code " + code);
        }
    }

    private void answer(Supplier<Wire.Message> answer) throws IOException {
        wire.holdForAnswer();
        release(session.callOwner(answer, new Wire.Message(Wire.FAIL)));
    }

    private void release(Wire.Message answer) throws IOException {
        wire.answer(answer);
        if (closedHere) {
            wire.close();
        }
    }

    private Optional<byte[]> ask(Wire.Message message, int agreement) {
        if (Thread.currentThread().equals(reader)) {
            throw new IllegalStateException("A handler cannot wait for an answer on its own connection");
        }
        synchronized (asking) {
            var asked = new Question(agreement, new CompletableFuture<>());
            question = asked;
            try {
                send(message);
                return asked.answer().get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw giveUp("The wait was interrupted", e);
            } catch (TimeoutException e) {
                throw giveUp("The peer did not answer in " + PATIENCE_SECONDS + " seconds", e);
            } catch (ExecutionException e) {
                throw giveUp(whyEnded(), e);
            } finally {
                question = null;
            }
        }
    }

    // A late answer would be taken for that of the next question.
    private UncheckedIOException giveUp(String reason, Exception cause) {
        abort();
        return IoFailures.of("No answer on the topic " + topic, new IOException(reason, cause));
    }

    private void send(Wire.Message message) {
        try {
            if (closedHere) {
                throw new ClosedChannelException();
            }
            wire.send(message);
        } catch (IOException e) {
            throw IoFailures.of("Cannot send on the topic " + topic, new IOException(whyEnded(), e));
        }
    }

    private String whyEnded() {
        return "The connection has ended" + (end instanceof ProtocolException breach ? ": " + breach.getMessage() : "");
    }

    private void tell(Runnable notice) {
        session.callOwner(
                () -> {
                    notice.run();
                    return true;
                },
                false);
    }
}
