package wx.ffi;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.util.Arrays;

/**
 * The door and the callback through {@code java.lang.foreign}, which is several times faster than JNA. It is linked by
 * reflection, so that one jar, built on any JDK, serves all. The JIT compiler sees through a constant method handle.
 */
final class ForeignGate {
    private static final String PACKAGE = "java.lang.foreign.";

    private static final MethodHandle DOOR;
    /** The address of the callback. */
    static final long ENTRY;

    static {
        try {
            Class<?> linkerType = type("Linker");
            Class<?> segment = type("MemorySegment");
            Class<?> descriptor = type("FunctionDescriptor");
            Class<?> arena = type("Arena");
            Object linker = linkerType.getMethod("nativeLinker").invoke(null);
            Object options = Array.newInstance(type("Linker$Option"), 0);

            Object door = segment.getMethod("ofAddress", long.class).invoke(null, JnaGate.doorAddress());
            DOOR = (MethodHandle) linkerType
                    .getMethod("downcallHandle", segment, descriptor, options.getClass())
                    .invoke(linker, door, intOfLongs(descriptor, 3), options);

            MethodHandle up =
                    MethodHandles.lookup().findStatic(Door.class, "upcall", methodType(int.class, long.class));
            Object stub = linkerType
                    .getMethod("upcallStub", MethodHandle.class, descriptor, arena, options.getClass())
                    .invoke(
                            linker,
                            up,
                            intOfLongs(descriptor, 1),
                            arena.getMethod("global").invoke(null),
                            options);
            ENTRY = (Long) segment.getMethod("address").invoke(stub);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("java.lang.foreign cannot be used", e);
        }
    }

    private ForeignGate() {}

    static int pass(long buffer, long function, long size) {
        try {
            return (int) DOOR.invokeExact(buffer, function, size);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable impossible) {
            throw new AssertionError(impossible);
        }
    }

    private static Object intOfLongs(Class<?> descriptor, int count) throws ReflectiveOperationException {
        Class<?> layout = type("MemoryLayout");
        Class<?> values = type("ValueLayout");
        Object parameters = Array.newInstance(layout, count);
        Arrays.fill((Object[]) parameters, values.getField("JAVA_LONG").get(null));
        return descriptor
                .getMethod("of", layout, parameters.getClass())
                .invoke(null, values.getField("JAVA_INT").get(null), parameters);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(PACKAGE + name, true, ClassLoader.getPlatformClassLoader());
    }
}
