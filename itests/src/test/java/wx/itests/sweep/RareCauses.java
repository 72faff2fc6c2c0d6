package wx.itests.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** What makes a control send the events that neither {@link Causes} nor an ordinary call leads to. */
final class RareCauses {
    record Cause(Class<?> type, String name, BiConsumer<Object, Causes.Hands> action) {}

    private static final List<Cause> ALL = new ArrayList<>();

    private RareCauses() {}

    static List<Cause> of(Class<?> type) {
        return ALL.stream().filter(cause -> cause.type() == type).toList();
    }
}
