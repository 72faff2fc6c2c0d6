package wx.ffi;

import java.nio.LongBuffer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wx.internal.os.NativeLibraries;

/** The one way into native code, and the one way back. */
public final class Door {
    /** Takes the calls up. */
    @FunctionalInterface
    public interface Listener {
        /** Returns true if it answered; what it wrote after rewinding the frame is the answer. */
        boolean onUpcall(Channel channel, Frame frame);
    }

    private static final Channel[] CHANNELS = Channel.values();
    private static final Watch[] WATCHES = Watch.values();

    private static volatile long @Nullable [] builtins;
    private static volatile @Nullable Listener listener;

    private Door() {}

    /** Sets who takes the calls up, or nobody. */
    public static void listen(@Nullable Listener newListener) {
        listener = newListener;
    }

    public static boolean isListener(Listener candidate) {
        return candidate.equals(listener);
    }

    /**
     * Loads the native library that is packed beside a class, for good.
     *
     * @return the addresses of its functions
     * @throws NativeFailure if it or wx cannot be loaded
     */
    public static synchronized long[] open(Class<?> anchor, String name) {
        connect();
        long entry = Libraries.entryOf(Libraries.load(anchor, name));
        return call(Builtin.INTRODUCE, frame -> frame.putLong(entry), frame -> {
            LongBuffer table = frame.readArray(Long.BYTES).asLongBuffer();
            long[] functions = new long[table.remaining()];
            table.get(functions);
            return functions;
        });
    }

    /**
     * Asks for {@link Channel#DELETED} when a {@code wxObject} dies.
     *
     * @param mayUseRefData whether its class leaves the ref data unused, so that a sentinel can sit there
     * @param isProgramsOwn whether it was made for the program, so that a window is no part of its parent
     */
    public static Watch watch(long object, boolean mayUseRefData, boolean isProgramsOwn) {
        return call(
                Builtin.WATCH,
                frame -> {
                    frame.putLong(object);
                    frame.putLong(mayUseRefData ? 1 : 0);
                    frame.putLong(isProgramsOwn ? 1 : 0);
                },
                frame -> WATCHES[frame.readInt()]);
    }

    static void call(Builtin builtin, Consumer<Frame> arguments) {
        call(builtin, arguments, Function.identity());
    }

    @SuppressWarnings("EnumOrdinal") // the order is the contract with the native table
    private static <T> T call(Builtin builtin, Consumer<Frame> arguments, Function<Frame, T> result) {
        long[] connected = builtins;
        long function = (connected != null ? connected : connect())[builtin.ordinal()];
        FrameStack frames = FrameStack.current();
        Frame frame = frames.push();
        try {
            arguments.accept(frame);
            frame.run(function);
            return result.apply(frame);
        } finally {
            frames.pop();
        }
    }

    private static synchronized long[] connect() {
        long[] connected = builtins;
        if (connected == null) {
            for (String carried : NativeLibraries.carried()) {
                Libraries.load(Door.class, carried);
            }
            connected = JnaGate.connect(Libraries.load(Door.class, "wx.native"), Builtin.values().length);
            builtins = connected;
            Gates.choose();
        }
        return connected;
    }

    /** Nothing may be thrown from here: native frames lie below. */
    static int upcall(long buffer) {
        try {
            FrameStack frames = FrameStack.current();
            Frame frame = frames.enterUpcall(buffer);
            try {
                return dispatch(frame) ? 1 : 0;
            } finally {
                frame.answer();
                frames.leaveUpcall();
            }
        } catch (Throwable escaped) {
            reportEscaped(escaped);
            return 0;
        }
    }

    private static boolean dispatch(Frame frame) {
        Channel channel = CHANNELS[frame.channel()];
        if (channel == Channel.TASKS) {
            TaskQueue.run(frame.readLong() != 0);
            return true;
        }
        Listener current = listener;
        return current != null && current.onUpcall(channel, frame);
    }

    static void reportEscaped(Throwable escaped) {
        try {
            System.getLogger("wx.native").log(System.Logger.Level.ERROR, "A call from wx into Java failed", escaped);
        } catch (Throwable outOfMemoryOrStack) {
            // Thrown on, it would end the JVM.
        }
    }
}
