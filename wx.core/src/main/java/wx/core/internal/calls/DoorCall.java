package wx.core.internal.calls;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wx.core.Event;
import wx.core.EventType;
import wx.core.NativeObject;
import wx.core.WxAssertionException;
import wx.core.WxException;
import wx.core.ext.Call;
import wx.core.ext.Callback;
import wx.core.ext.Transfer;
import wx.core.internal.events.CallbackHandler;
import wx.core.internal.objects.Peer;
import wx.core.internal.objects.PendingTransfers;
import wx.core.internal.objects.Wrappers;
import wx.core.internal.reports.Failures;
import wx.core.internal.types.NativeEventType;
import wx.core.internal.types.Overrides;
import wx.core.support.Diagnostics;
import wx.ffi.Frame;
import wx.ffi.NativeFailure;

/** Checks each value on its way through the door. Pooled by nesting depth, so a plain call allocates nothing. */
final class DoorCall implements Call {
    private final CallStack stack;
    private final List<ReentrantLock> locks = new ArrayList<>();

    @SuppressWarnings("NullAway.Init") // set whenever the call is taken from the pool
    private Frame frame;

    private int lockCount;
    private boolean downward;
    private long function;
    private String method = "";
    private @Nullable NativeObject self;
    private @Nullable PendingTransfers transfers;
    private @Nullable String assertion;

    DoorCall(CallStack stack) {
        this.stack = stack;
    }

    static DoorCall down(CallStack stack, long function, String method) {
        Frame frame = stack.frames.push();
        DoorCall call = stack.push();
        call.begin(frame, true, method);
        call.function = function;
        return call;
    }

    static DoorCall up(CallStack stack, Frame frame, String method) {
        DoorCall call = stack.push();
        call.begin(frame, false, method);
        return call;
    }

    @SuppressWarnings("ReferenceEquality") // a store costs the collector's barrier, and these rarely change
    private void begin(Frame newFrame, boolean isDownward, String newMethod) {
        if (frame != newFrame) {
            frame = newFrame;
        }
        if (method != newMethod) {
            method = newMethod;
        }
        downward = isDownward;
    }

    @Override
    public void self(NativeObject object) {
        self = object;
        put(object, "this");
    }

    @Override
    public void putBoolean(boolean value) {
        frame.putLong(value ? 1 : 0);
    }

    @Override
    public void putInt(int value) {
        frame.putLong(value);
    }

    @Override
    public void putLong(long value) {
        frame.putLong(value);
    }

    @Override
    public void putDouble(double value) {
        frame.putDouble(value);
    }

    @Override
    public void putString(String value, String name) {
        frame.putString(required(value, name));
    }

    @Override
    public void putBytes(byte[] values, String name) {
        frame.putArray(required(values, name).length, Byte.BYTES).put(values);
    }

    @Override
    public void putInts(int[] values, String name) {
        frame.putArray(required(values, name).length, Integer.BYTES)
                .asIntBuffer()
                .put(values);
    }

    @Override
    public void putDoubles(double[] values, String name) {
        frame.putArray(required(values, name).length, Double.BYTES)
                .asDoubleBuffer()
                .put(values);
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // the native side has a table in the same order
    public void putEnum(Enum<?> value, String name) {
        putInt(required(value, name).ordinal());
    }

    @Override
    public <T> void putList(Collection<? extends T> values, String name, Consumer<T> putItem) {
        // A copy, since the count and the items have to agree even if another thread changes the collection.
        List<T> items = new ArrayList<>(required(values, name));
        if (items.contains(null)) {
            throw new NullPointerException(method + ": " + name + " must not contain null");
        }
        putInt(items.size());
        items.forEach(putItem);
    }

    @Override
    public <T> void putOptional(Optional<T> value, String name, Consumer<T> putValue) {
        putBoolean(required(value, name).isPresent());
        value.ifPresent(putValue);
    }

    @Override
    public void putObject(NativeObject object, String name) {
        put(required(object, name), name);
    }

    @Override
    public void putNullable(@Nullable NativeObject object, String name) {
        if (object == null) {
            frame.putLong(0);
        } else {
            put(object, name);
        }
    }

    private void put(NativeObject object, String role) {
        Peer peer = Peer.of(object);
        ReentrantLock lock = peer.lock();
        if (lock != null) {
            lock.lock();
            locks.add(lockCount++, lock);
        } else {
            Failures.requireUiThread(method);
        }
        if (!peer.isAlive()) {
            throw Wrappers.destroyedException(method, role, object);
        }
        frame.putLong(peer.address());
    }

    @Override
    public void putEventType(EventType<?> type, String name, Class<? extends Event> eventClass) {
        // wx's handlers cast an event by its type, unchecked.
        if (!required(type, name).eventClass().isAssignableFrom(eventClass)) {
            throw new IllegalArgumentException(method + ": " + name + " is " + type.name() + ", a type for "
                    + type.eventClass().getSimpleName());
        }
        putInt(NativeEventType.numberOf(type));
    }

    @Override
    public void putCallback(Callback callback, String name) {
        var handler = new CallbackHandler(required(callback, name));
        handler.activate(stack.thread.scope, self == null ? null : Peer.of(self));
        transfers().closeOnFailure(handler);
        putLong(handler.id());
    }

    @Override
    public void putOverrides(NativeObject object) {
        Overrides overrides = Overrides.of(object.getClass());
        putLong(overrides == null ? 0 : overrides.mask());
    }

    @Override
    public <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw new NullPointerException(method + ": " + name + " must not be null");
        }
        return value;
    }

    @Override
    public void adopt(@Nullable NativeObject object, String name) {
        if (object != null) {
            transfers().adopt(object, method, name);
        }
    }

    @Override
    public void release(@Nullable NativeObject object) {
        if (object != null) {
            transfers().release(object);
        }
    }

    @Override
    public void keep(@Nullable NativeObject object, String key) {
        transfers().keep(object, key);
    }

    private PendingTransfers transfers() {
        if (transfers == null) {
            transfers = new PendingTransfers();
        }
        return transfers;
    }

    @Override
    public Call run() {
        try {
            String failed = frame.run(function);
            if (failed != null) {
                assertion = failed;
            }
        } catch (NativeFailure failure) {
            RuntimeException translated = Failures.translate(method, failure);
            if (translated instanceof WxAssertionException unwound) {
                // A handler of assertions hears of it, but there is no result to go on with.
                Diagnostics.assertionFailed(stack.thread.scope, unwound);
            }
            throw translated;
        }
        succeed();
        return this;
    }

    /** Native code has taken the values. */
    void succeed() {
        if (transfers != null) {
            transfers.complete();
        }
    }

    @Override
    public void attach(NativeObject object) {
        long address = frame.readLong();
        if (address == 0) {
            throw new WxException(method + ": wx made no object");
        }
        Wrappers.attach(object, address);
        self = object;
        stack.thread.constructed(object);
        if (assertion != null) {
            // The constructor is about to throw, so nobody could ever end the object.
            Peer.of(object).endWithScope();
        }
    }

    @Override
    public void answer() {
        frame.rewind();
    }

    @Override
    public boolean readBoolean() {
        return frame.readLong() != 0;
    }

    @Override
    public int readInt() {
        return frame.readInt();
    }

    @Override
    public long readLong() {
        return frame.readLong();
    }

    @Override
    public double readDouble() {
        return frame.readDouble();
    }

    @Override
    public String readString() {
        return frame.readString();
    }

    @Override
    public byte[] readBytes() {
        var source = frame.readArray(Byte.BYTES);
        byte[] values = new byte[source.remaining()];
        source.get(values);
        return values;
    }

    @Override
    public int[] readInts() {
        var source = frame.readArray(Integer.BYTES).asIntBuffer();
        int[] values = new int[source.remaining()];
        source.get(values);
        return values;
    }

    @Override
    public double[] readDoubles() {
        var source = frame.readArray(Double.BYTES).asDoubleBuffer();
        double[] values = new double[source.remaining()];
        source.get(values);
        return values;
    }

    @Override
    public <T> List<T> readList(Supplier<T> readItem) {
        List<T> items = new ArrayList<>();
        for (int left = readInt(); left > 0; left--) {
            items.add(readItem.get());
        }
        return Collections.unmodifiableList(items);
    }

    @Override
    public <T> Optional<T> readOptional(Supplier<T> readValue) {
        return readBoolean() ? Optional.of(readValue.get()) : Optional.empty();
    }

    @Override
    public <T extends NativeObject> T readObject(Class<T> type, Transfer transfer) {
        T object = readNullable(type, transfer);
        if (object == null) {
            throwIfAsserted();
            throw new IllegalStateException(method + ": wx has no " + type.getSimpleName() + " to give");
        }
        return object;
    }

    @Override
    public <T extends NativeObject> @Nullable T readNullable(Class<T> type, Transfer transfer) {
        long address = frame.readLong();
        long classInfo = frame.readLong();
        return address == 0 ? null : Wrappers.wrap(address, classInfo, type, transfer, self);
    }

    @Override
    public <T extends NativeObject> List<T> readObjects(Class<T> type, Transfer transfer) {
        List<T> objects = new ArrayList<>();
        for (int left = readInt(); left > 0; left--) {
            T object = readNullable(type, transfer);
            if (object != null) {
                objects.add(object);
            }
        }
        return Collections.unmodifiableList(objects);
    }

    @Override
    public void close() {
        NativeObject called = self;
        self = null;
        stack.pop();
        if (downward) {
            stack.frames.pop();
        }
        if (transfers != null || assertion != null || lockCount != 0) {
            settle(called);
        }
    }

    /** Apart from {@link #close}, so that the common case is small enough to be inlined. */
    private void settle(@Nullable NativeObject called) {
        PendingTransfers pending = transfers;
        transfers = null;
        while (lockCount > 0) {
            locks.remove(--lockCount).unlock();
        }
        try {
            throwIfAsserted();
        } finally {
            if (pending != null) {
                pending.finish(called);
            }
        }
    }

    private void throwIfAsserted() {
        String failed = assertion;
        if (failed != null) {
            assertion = null;
            Diagnostics.assertionFailed(stack.thread.scope, new WxAssertionException(method + ": " + failed));
        }
    }
}
