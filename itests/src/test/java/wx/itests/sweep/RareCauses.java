package wx.itests.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import wx.core.NativeObject;
import wx.widgets.Panel;

/** What makes a control send the events that neither {@link Causes} nor an ordinary call leads to. */
final class RareCauses {
    record Cause<T extends NativeObject>(
            Class<T> type, String name, Function<Panel, T> maker, BiConsumer<T, Causes.Hands> action) {
        void act(NativeObject target, Causes.Hands hands) {
            action.accept(type.cast(target), hands);
        }
    }

    private static final List<Cause<?>> ALL = new ArrayList<>();

    static {
        WindowCauses.addAll();
        ControlCauses.addAll();
    }

    private RareCauses() {}

    static List<Cause<?>> of(Class<?> type) {
        return ALL.stream().filter(cause -> cause.type() == type).toList();
    }

    static <T extends NativeObject> void add(
            Class<T> type, String name, Function<Panel, T> maker, BiConsumer<T, Causes.Hands> action) {
        ALL.add(new Cause<>(type, name, maker, action));
    }
}
