package wx.core.internal.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wx.core.Subscription;
import wx.core.ext.Scope;

/** The classes that bundles have registered with the class-info service. */
public final class RegisteredClasses {
    public record Entry(
            String name,
            Class<?> type,
            List<String> baseNames,
            @Nullable Supplier<?> factory,
            Scope scope) {}

    private static final Map<String, Entry> BY_NAME = new HashMap<>();

    private RegisteredClasses() {}

    public static Subscription register(Entry entry) {
        Subscription cleanUp = entry.scope().onClose(() -> remove(entry));
        try {
            add(entry);
        } catch (IllegalArgumentException taken) {
            cleanUp.close();
            throw taken;
        }
        return new Subscription() {
            @Override
            public void close() {
                cleanUp.close();
                remove(entry);
            }

            @Override
            public boolean isActive() {
                return cleanUp.isActive();
            }
        };
    }

    public static synchronized Optional<Entry> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    public static synchronized Optional<Entry> forType(Class<?> type) {
        return BY_NAME.values().stream().filter(entry -> entry.type() == type).findAny();
    }

    static synchronized Set<String> names() {
        return Set.copyOf(BY_NAME.keySet());
    }

    private static synchronized void add(Entry entry) {
        Optional<Entry> rival = named(entry.name()).or(() -> forType(entry.type()));
        if (rival.isPresent()) {
            throw new IllegalArgumentException(rival.get().scope().name() + " has already registered "
                    + rival.get().type().getName() + " as " + rival.get().name());
        }
        BY_NAME.put(entry.name(), entry);
    }

    private static synchronized void remove(Entry entry) {
        BY_NAME.remove(entry.name(), entry);
    }
}
