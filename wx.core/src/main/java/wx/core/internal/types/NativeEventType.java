package wx.core.internal.types;

import java.util.Objects;
import java.util.function.IntSupplier;
import wx.core.Event;
import wx.core.EventType;

/** wx numbers its event types while it loads, so the number is fetched at first use. */
public final class NativeEventType<E extends Event> implements EventType<E> {
    private final String name;
    private final Class<E> eventClass;
    private final IntSupplier numberSource;
    private int number;

    public NativeEventType(String name, Class<E> eventClass, IntSupplier numberSource) {
        this.name = Objects.requireNonNull(name, "name");
        this.eventClass = Objects.requireNonNull(eventClass, "eventClass");
        this.numberSource = numberSource;
    }

    public static <E extends Event> EventType<E> unique(String name, Class<E> eventClass) {
        return new NativeEventType<>(name, eventClass, CoreNative::newEventType);
    }

    public static int numberOf(EventType<?> type) {
        if (type instanceof NativeEventType<?> ours) {
            return ours.number();
        }
        throw new IllegalArgumentException("type must be a constant of a bound class, or come from EventType.create");
    }

    private synchronized int number() {
        if (number == 0) {
            number = numberSource.getAsInt();
        }
        return number;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Class<E> eventClass() {
        return eventClass;
    }

    @Override
    public String toString() {
        return name;
    }
}
