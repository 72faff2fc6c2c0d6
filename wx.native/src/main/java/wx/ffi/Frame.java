package wx.ffi;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The values of one call, in native memory that is reused: 8-byte slots in order, with text and arrays in line.
 * Results overwrite arguments. A frame belongs to one thread.
 */
public final class Frame {
    // The layout of wxosgi::Buffer.
    private static final int TARGET = 0;
    private static final int DATA = 8;
    private static final int CAPACITY = 16;
    private static final int SIZE = 24;
    private static final int ASSERTION_OFFSET = 32;
    private static final int HEADER_BYTES = 40;

    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int DONE_AND_GROWN = 3;

    private static final int INITIAL_CAPACITY = 4096;
    private static final int LARGEST_KEPT_CAPACITY = 1 << 20;

    private final long address;
    private final ByteBuffer header;
    private final char[] scratch = new char[256];
    private long dataAddress;
    private ByteBuffer data = ByteBuffer.allocate(0);
    private CharBuffer chars = data.asCharBuffer();
    private int position;

    /** Views a buffer that native code owns. */
    Frame(long address) {
        this.address = address;
        this.header = view(address, HEADER_BYTES);
    }

    static Frame allocate() {
        var frame = new Frame(malloc(HEADER_BYTES));
        frame.header.putLong(DATA, 0);
        frame.reallocate(INITIAL_CAPACITY);
        return frame;
    }

    void free() {
        JnaGate.wxosgi_free(header.getLong(DATA));
        JnaGate.wxosgi_free(address);
    }

    long address() {
        return address;
    }

    /** Starts at the first value, to read or to write. */
    public void rewind() {
        position = 0;
    }

    /** Gives back the memory of an unusually large call. */
    void trim() {
        position = 0;
        if (data.capacity() > LARGEST_KEPT_CAPACITY) {
            reallocate(INITIAL_CAPACITY);
        }
    }

    /**
     * Runs a native function on the values written so far, and leaves its results to be read.
     *
     * @return the text of a wx assertion that failed on the way, if one did; there are results even then
     * @throws NativeFailure if the function threw
     */
    public @Nullable String run(long function) {
        int status = Gates.pass(address, function, position);
        if (status == DONE) {
            position = 0;
            return null;
        }
        receive();
        return status == DONE_AND_GROWN ? null : trouble(status);
    }

    @SuppressWarnings("EnumOrdinal") // the native enum has the same order
    private String trouble(int status) {
        if (status == FAILED) {
            throw new NativeFailure(NativeFailure.Kind.values()[readInt()], readString(), null);
        }
        position = (int) header.getLong(ASSERTION_OFFSET);
        String assertion = readString();
        position = 0;
        return assertion;
    }

    /** Gets ready to read what native code wrote, which may have moved the data. */
    void receive() {
        if (header.getLong(DATA) != dataAddress || header.getLong(CAPACITY) != data.capacity()) {
            map();
        }
        position = 0;
    }

    int channel() {
        return (int) header.getLong(TARGET);
    }

    /** Hands what was written back to the native caller. */
    void answer() {
        header.putLong(SIZE, position);
    }

    public void putLong(long value) {
        int offset = extend(8);
        data.putLong(offset, value);
    }

    public void putDouble(double value) {
        putLong(Double.doubleToRawLongBits(value));
    }

    public void putString(String value) {
        int length = value.length();
        putLong(length);
        int offset = extend(2L * length) / 2;
        for (int done = 0; done < length; done += scratch.length) {
            int count = Math.min(scratch.length, length - done);
            value.getChars(done, done + count, scratch, 0);
            chars.put(offset + done, scratch, 0, count);
        }
    }

    /** Makes room for an array, and returns it to be filled. */
    public ByteBuffer putArray(int length, int itemBytes) {
        putLong(length);
        int offset = extend((long) length * itemBytes);
        return data.slice(offset, length * itemBytes).order(ByteOrder.nativeOrder());
    }

    public long readLong() {
        return data.getLong(advance(8));
    }

    public int readInt() {
        return (int) readLong();
    }

    public double readDouble() {
        return Double.longBitsToDouble(readLong());
    }

    public String readString() {
        int length = readInt();
        char[] units = length <= scratch.length ? scratch : new char[length];
        chars.get(advance(2 * length) / 2, units, 0, length);
        return new String(units, 0, length);
    }

    /** The bytes of the next array, valid until the frame is written again. */
    public ByteBuffer readArray(int itemBytes) {
        int bytes = readInt() * itemBytes;
        return data.slice(advance(bytes), bytes).order(ByteOrder.nativeOrder());
    }

    private int advance(int bytes) {
        int offset = position;
        position += (bytes + 7) & ~7;
        return offset;
    }

    private int extend(long bytes) {
        long size = position + bytes + 7;
        if (size > data.capacity()) {
            if (size > Integer.MAX_VALUE) {
                throw new IllegalArgumentException("More than 2 GB cannot cross in one call");
            }
            reallocate((int) Math.min(Integer.MAX_VALUE, Math.max(size, 2L * data.capacity())));
        }
        return advance((int) bytes);
    }

    private void reallocate(int capacity) {
        long grown = malloc(capacity);
        view(grown, capacity).put(0, data, 0, position);
        JnaGate.wxosgi_free(header.getLong(DATA));
        header.putLong(DATA, grown).putLong(CAPACITY, capacity);
        map();
    }

    private void map() {
        dataAddress = header.getLong(DATA);
        data = view(dataAddress, header.getLong(CAPACITY));
        chars = data.asCharBuffer();
    }

    private static long malloc(int bytes) {
        long address = JnaGate.wxosgi_allocate(bytes);
        if (address == 0) {
            throw new OutOfMemoryError("No native memory for a call of " + bytes + " bytes");
        }
        return address;
    }

    static ByteBuffer view(long address, long bytes) {
        return new Pointer(address).getByteBuffer(0, bytes).order(ByteOrder.nativeOrder());
    }
}
