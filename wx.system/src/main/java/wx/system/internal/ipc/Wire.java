package wx.system.internal.ipc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wx.core.support.IoFailures;
import wx.system.IpcData;

/** wx's message format on one socket: a code byte, then strings and blocks, each after its little-endian length. */
final class Wire implements Closeable {
    static final int EXECUTE = 1;
    static final int REQUEST = 2;
    static final int POKE = 3;
    static final int ADVISE_START = 4;
    static final int ADVISE = 6;
    static final int ADVISE_STOP = 7;
    static final int REQUEST_REPLY = 8;
    static final int FAIL = 9;
    static final int CONNECT = 10;
    static final int DISCONNECT = 11;

    // The values of wxIPCFormat.
    static final int UTF8_TEXT = 17;
    private static final int INVALID = 0;
    private static final int TEXT = 1;
    private static final int UTF16_TEXT = 13;
    private static final int UTF32_TEXT = 18;
    private static final int PRIVATE = 20;

    private static final int LARGEST_BLOCK = 64 << 20;
    private static final int FIRST_CHUNK = 64 << 10;

    private final SocketChannel channel;
    private final int unusualCode;
    private final Object writing = new Object();
    private boolean peerHasBuffer;
    private @Nullable List<Message> held;
    private volatile boolean owesMessages;

    /** One message, built before it is sent so that those of two threads do not mix. */
    static final class Message {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private boolean hasData;
        private boolean hasEmptyData;

        Message(int code) {
            bytes.write(code);
        }

        Message string(String text) {
            return block(text.getBytes(UTF_8));
        }

        Message format(int format) {
            bytes.write(format);
            return this;
        }

        Message data(IpcData data) {
            byte[] content = data.bytes();
            hasData = true;
            hasEmptyData = content.length == 0;
            return format(data.isText() ? UTF8_TEXT : PRIVATE).block(content);
        }

        /** An answer does not name its format, so text must be in the one that was asked for. */
        Message answer(IpcData data, int format) {
            return block(wideCharset(format)
                    .filter(charset -> data.isText())
                    .map(charset -> (data.text() + '\0').getBytes(charset))
                    .orElseGet(data::bytes));
        }

        private Message block(byte[] block) {
            if (block.length > LARGEST_BLOCK) {
                throw new IllegalArgumentException("data has " + block.length + " bytes, but 64 MB is the most");
            }
            bytes.writeBytes(littleEndian(Integer.BYTES).putInt(block.length).array());
            bytes.writeBytes(block);
            return this;
        }
    }

    private Wire(SocketChannel channel, int unusualCode) {
        this.channel = channel;
        this.unusualCode = unusualCode;
    }

    static Wire toServer(SocketChannel channel) {
        return new Wire(channel, ADVISE);
    }

    static Wire toClient(SocketChannel channel) {
        return new Wire(channel, POKE);
    }

    void send(Message message) throws IOException {
        synchronized (writing) {
            if (held != null && isOpen()) {
                held.add(message);
                owesMessages = true;
            } else {
                write(message);
            }
        }
    }

    /** Keeps messages back until {@link #answer}, since wx takes whatever comes next for the answer to its question. */
    void holdForAnswer() {
        synchronized (writing) {
            held = new ArrayList<>();
        }
    }

    void answer(Message answer) throws IOException {
        synchronized (writing) {
            List<Message> waiting = held == null ? List.of() : held;
            held = null;
            write(answer);
            for (Message message : waiting) {
                write(message);
            }
            owesMessages = false;
        }
    }

    /** Whether messages that count as sent still wait for an answer to go first. */
    boolean owesMessages() {
        return owesMessages;
    }

    int readByte() throws IOException {
        return Byte.toUnsignedInt(read(1).get(0));
    }

    String readString() throws IOException {
        return new String(readBlock(), UTF_8);
    }

    byte[] readBlock() throws IOException {
        int length = read(Integer.BYTES).getInt(0);
        if (length < 0 || length > LARGEST_BLOCK) {
            throw new ProtocolException(
                    "The peer announced " + Integer.toUnsignedString(length) + " bytes, but 64 MB is the most");
        }
        // It grows with what arrives, so that an announcement alone takes no memory.
        byte[] block = {};
        while (block.length < length) {
            int arrived = block.length;
            block = Arrays.copyOf(block, Math.min(length, Math.max(FIRST_CHUNK, 4 * arrived)));
            fill(ByteBuffer.wrap(block).position(arrived));
        }
        return block;
    }

    IpcData readData(int format) throws IOException {
        byte[] bytes = readBlock();
        if (format == TEXT || format == UTF8_TEXT) {
            // Plain text is in the peer's own encoding. As Latin-1, at least none of its bytes is lost.
            boolean isUtf8 = format == UTF8_TEXT || Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
            return text(bytes, isUtf8 ? UTF_8 : ISO_8859_1);
        }
        return wideCharset(format).map(charset -> text(bytes, charset)).orElseGet(() -> IpcData.of(bytes));
    }

    boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw IoFailures.of("Cannot close a socket", e);
        }
    }

    /** Whether data only serves to give wx a buffer; see {@link #write}. */
    static boolean isFiller(String item, int format) {
        return item.isEmpty() && format == INVALID;
    }

    // Until it has had some data, wx has no buffer. It then fails an assertion on empty data, drops it, and sends a
    // FAIL
    // that nobody can tell from an answer. So one byte goes first, in a kind of message that this end does not usually
    // send.
    private void write(Message message) throws IOException {
        if (message.hasEmptyData && !peerHasBuffer) {
            write(new Message(unusualCode).string("").format(INVALID).block(new byte[1]));
        }
        peerHasBuffer |= message.hasData;
        ByteBuffer bytes = ByteBuffer.wrap(message.bytes.toByteArray());
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private ByteBuffer read(int length) throws IOException {
        return fill(littleEndian(length));
    }

    private ByteBuffer fill(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new EOFException("The peer has disconnected");
            }
        }
        return bytes;
    }

    private static Optional<Charset> wideCharset(int format) {
        String order = ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) ? "BE" : "LE";
        return switch (format) {
            case UTF16_TEXT -> Optional.of(Charset.forName("UTF-16" + order));
            case UTF32_TEXT -> Optional.of(Charset.forName("UTF-32" + order));
            default -> Optional.empty();
        };
    }

    private static IpcData text(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        return IpcData.of(text.endsWith("\0") ? text.substring(0, text.length() - 1) : text);
    }

    private static ByteBuffer littleEndian(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
