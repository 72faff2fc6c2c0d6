package wx.core.internal.threads;

import java.lang.ref.WeakReference;
import java.util.function.Supplier;

/** A value for each thread, which lasts only while it is in use, so that other bundles' threads do not pin this one. */
public final class WeakThreadLocal<T> {
    @SuppressWarnings("ThreadLocalUsage") // it is this object that belongs in a static field
    private final ThreadLocal<WeakReference<T>> references = new ThreadLocal<>();

    private final Supplier<T> maker;

    public WeakThreadLocal(Supplier<T> maker) {
        this.maker = maker;
    }

    public T get() {
        WeakReference<T> reference = references.get();
        T value = reference == null ? null : reference.get();
        if (value == null) {
            value = maker.get();
            references.set(new WeakReference<>(value));
        }
        return value;
    }
}
