package wx.core.internal.types;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wx.core.NativeObject;
import wx.core.ext.Call;

/**
 * The virtual methods that a Java subclass overrides.
 *
 * @param mask a bit for each overridden slot
 * @param signatures by slot
 * @param dispatchers by slot
 */
public record Overrides(long mask, List<String> signatures, List<BiConsumer<NativeObject, Call>> dispatchers) {
    private static final ClassValue<Optional<Overrides>> OF_CLASS = new ClassValue<>() {
        @Override
        protected Optional<Overrides> computeValue(Class<?> subclass) {
            return find(subclass);
        }
    };

    /** Null if the class overrides nothing. */
    public static @Nullable Overrides of(Class<?> subclass) {
        return OF_CLASS.get(subclass).orElse(null);
    }

    private static Optional<Overrides> find(Class<?> subclass) {
        BoundType<?> type = BoundTypes.of(subclass);
        List<String> slots = type.slotSignatures();
        Set<String> declared = new HashSet<>();
        for (Class<?> c = subclass; c != type.javaClass() && !slots.isEmpty(); c = c.getSuperclass()) {
            Arrays.stream(c.getDeclaredMethods()).map(Overrides::signature).forEach(declared::add);
        }
        long mask = 0;
        for (int slot = 0; slot < slots.size(); slot++) {
            mask |= declared.contains(slots.get(slot)) ? 1L << slot : 0;
        }
        return mask == 0
                ? Optional.empty()
                : Optional.of(new Overrides(
                        mask, slots, slots.stream().map(type::dispatcher).toList()));
    }

    private static String signature(Method method) {
        return Arrays.stream(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(",", method.getName() + "(", ")"));
    }
}
