package wx.itests.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wx.clipboard.ClipboardFormat;
import wx.core.Event;
import wx.core.EventType;
import wx.core.NativeObject;
import wx.core.ThreadEvent;
import wx.gdi.Colour;
import wx.gdi.Point;
import wx.gdi.Rect;
import wx.gdi.Size;
import wx.widgets.Button;
import wx.widgets.Control;
import wx.widgets.Panel;
import wx.widgets.Sizer;
import wx.widgets.Window;
import wx.widgets.data.TreeCtrl;
import wx.widgets.data.TreeItem;

/** The values that the sweep tries for a parameter. The first is the ordinary one. */
record Arguments(Path folder, Function<Class<?>, Object> destroyed) {
    private static final int HUGE = Integer.MAX_VALUE;
    private static final int FAR = 4_000_000;
    private static final Map<Class<?>, List<?>> PLAIN_VALUES = plainValues();

    /** Whether the second value is as harmless as the first. */
    static boolean hasSmallValues(Class<?> type) {
        return type == int.class || type == boolean.class || type == TreeItem.class;
    }

    List<Supplier<Object>> candidates(Type generic, Scene scene) {
        if (generic instanceof TypeVariable<?> variable) {
            return candidates(variable.getBounds()[0], scene);
        }
        Class<?> type = (Class<?>) (generic instanceof ParameterizedType full ? full.getRawType() : generic);
        List<Supplier<Object>> candidates = new ArrayList<>();
        if (NativeObject.class.isAssignableFrom(type)) {
            addObjects(type, scene, candidates);
        } else if (type == List.class) {
            addLists(((ParameterizedType) generic).getActualTypeArguments()[0], scene, candidates);
        } else if (type == Path.class) {
            candidates.add(this::ordinaryFile);
            Stream.of(folder.resolve("new"), folder, folder.resolve("no/such"), Path.of(""))
                    .forEach(path -> candidates.add(() -> path));
        } else if (type == TreeItem.class && scene.target() instanceof TreeCtrl tree) {
            candidates.add(
                    () -> tree.getLastChild(tree.getRootItem().orElseThrow()).orElseThrow());
            candidates.add(() -> tree.getRootItem().orElseThrow());
            candidates.add(() -> new TreeItem(-1));
        } else if (type.isRecord() && PLAIN_VALUES.get(type) == null) {
            addRecords(type, scene, candidates);
        } else {
            List<?> values = type.isEnum() ? Arrays.asList(type.getEnumConstants()) : PLAIN_VALUES.get(type);
            Objects.requireNonNull(values, () -> "The sweep has no values of " + type.getName())
                    .forEach(value -> candidates.add(() -> value));
        }
        if (!type.isPrimitive()) {
            candidates.add(() -> null);
        }
        return candidates;
    }

    /** Made anew, whatever earlier calls have done to it. */
    private Path ordinaryFile() {
        try {
            Files.deleteIfExists(folder.resolve("file"));
            return Files.writeString(folder.resolve("file"), "text=text\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addObjects(Class<?> type, Scene scene, List<Supplier<Object>> candidates) {
        if (type == Window.class || type == Control.class) {
            candidates.add(() -> childFor(scene, type));
        }
        candidates.add(() -> Fixtures.make(type, 0, scene, folder));
        candidates.add(() -> destroyed.apply(type));
        Stream.of(scene.target(), scene.frame(), scene.panel())
                .filter(type::isInstance)
                .forEach(related -> candidates.add(() -> related));
        if (type == Window.class) {
            // A page, a pane, an item of the sizer, or one of wx's own parts.
            candidates.add(() -> hostOf(scene).getChildren().get(0));
            candidates.add(() -> hostOf(scene).getChildren().get(1));
        } else if (type == Sizer.class && scene.target() instanceof Sizer sizer) {
            candidates.add(() -> sizer.getItem(1).getSizer());
        }
    }

    private static Window childFor(Scene scene, Class<?> type) {
        Function<Window, Window> make = parent -> type == Window.class ? new Panel(parent) : new Button(parent, "New");
        try {
            return make.apply(hostOf(scene));
        } catch (IllegalArgumentException takesNoChildren) {
            return make.apply(scene.panel());
        }
    }

    private static Window hostOf(Scene scene) {
        return scene.target() instanceof Window window ? window : scene.panel();
    }

    private void addLists(Type itemType, Scene scene, List<Supplier<Object>> candidates) {
        for (Supplier<Object> item : candidates(itemType, scene)) {
            candidates.add(() -> Arrays.asList(item.get(), item.get(), item.get()));
        }
        if (itemType == Point.class) {
            candidates.add(() -> List.of(new Point(0, 0), new Point(FAR, 9), new Point(-9, -FAR)));
        }
        candidates.add(List::of);
    }

    private void addRecords(Class<?> type, Scene scene, List<Supplier<Object>> candidates) {
        Constructor<?> constructor = type.getConstructors()[0];
        List<List<Supplier<Object>>> fields = Arrays.stream(constructor.getGenericParameterTypes())
                .map(field -> candidates(field, scene))
                .toList();
        for (int choice = 0; choice < fields.get(0).size(); choice++) {
            int chosen = choice;
            candidates.add(() -> {
                try {
                    return constructor.newInstance(fields.stream()
                            .map(values -> values.get(chosen % values.size()).get())
                            .toArray());
                } catch (ReflectiveOperationException e) {
                    throw new IllegalArgumentException(e);
                }
            });
        }
    }

    private static void skip(Object received) {
        if (received instanceof Event event) {
            event.skip();
        }
    }

    private static Map<Class<?>, List<?>> plainValues() {
        return Map.ofEntries(
                Map.entry(boolean.class, List.of(true, false)),
                Map.entry(int.class, List.of(1, 0, 2, -1, 1000, 32767, HUGE, Integer.MIN_VALUE)),
                Map.entry(Integer.class, List.of(1, -1, HUGE)),
                Map.entry(long.class, List.of(1L, 0L, 2L, -1L, Long.MAX_VALUE)),
                Map.entry(double.class, List.of(1.0, 0.0, 0.001, -1.0, 1000.0, 4e6, 1e300, Double.NaN)),
                Map.entry(String.class, List.of("text", "", "%s%n <b>& 😀\t\n\0 \uD800", "long ".repeat(500))),
                Map.entry(Object.class, List.of("text", true, HUGE, Double.NaN, List.of())),
                Map.entry(byte[].class, List.of(new byte[8 * 8 * 3], new byte[8 * 8], new byte[0])),
                Map.entry(int[].class, List.of(new int[] {-1, 20}, new int[] {HUGE, HUGE}, new int[0])),
                Map.entry(
                        Charset.class,
                        List.of(StandardCharsets.UTF_8, Charset.forName("Shift_JIS"), Charset.forName("ISO-2022-CN"))),
                Map.entry(Duration.class, List.of(Duration.ofSeconds(1), Duration.ZERO, Duration.ofDays(-99))),
                Map.entry(
                        LocalDate.class,
                        List.of(
                                LocalDate.of(2024, 2, 29),
                                LocalDate.of(1, 1, 1),
                                LocalDate.of(9999, 12, 31),
                                LocalDate.MAX)),
                Map.entry(Colour.class, List.of(Colour.WHITE, new Colour(0, 0, 0, 0))),
                Map.entry(
                        Point.class,
                        List.of(new Point(2, 2), Point.DEFAULT, new Point(FAR, -FAR), new Point(HUGE, -HUGE))),
                Map.entry(
                        Size.class,
                        List.of(
                                new Size(60, 40),
                                new Size(0, 0),
                                Size.DEFAULT,
                                new Size(-9, -9),
                                new Size(32767, 32767),
                                new Size(FAR, FAR),
                                new Size(HUGE, HUGE))),
                Map.entry(
                        Rect.class,
                        List.of(
                                new Rect(1, 1, 2, 2),
                                new Rect(0, 0, 0, 0),
                                new Rect(3, 3, -9, -9),
                                new Rect(-FAR, -FAR, FAR, FAR),
                                new Rect(-1, -1, HUGE, HUGE))),
                Map.entry(
                        Comparator.class,
                        List.<Comparator<Integer>>of(Comparator.reverseOrder(), (a, b) -> a % 3 - b % 2)),
                Map.entry(Object[].class, List.of(new Object[0], new Object[] {null, "%s%n", HUGE})),
                Map.entry(String[].class, List.of(new String[0], new String[] {"wxObject", "", null})),
                Map.entry(Class.class, List.of(Window.class, Object.class, int.class)),
                Map.entry(IOException.class, List.of(new IOException("100%"), new IOException())),
                Map.entry(InputStream.class, List.of(InputStream.nullInputStream())),
                Map.entry(OutputStream.class, List.of(OutputStream.nullOutputStream())),
                Map.entry(Map.class, List.of(Map.of(new ClipboardFormat("text"), new byte[3]), Map.of())),
                Map.entry(BooleanSupplier.class, List.<BooleanSupplier>of(() -> true, () -> false)),
                Map.entry(Supplier.class, List.<Supplier<Object>>of(ThreadEvent::new, () -> null)),
                Map.entry(Function.class, List.<Function<Object, Object>>of(anything -> null)),
                Map.entry(EventType.class, List.of(Button.EVT_BUTTON)),
                Map.entry(Consumer.class, List.<Consumer<Object>>of(Arguments::skip)),
                Map.entry(Runnable.class, List.<Runnable>of(() -> {})));
    }
}
