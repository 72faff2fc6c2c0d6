package wx.core.internal.types;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import wx.core.internal.reports.Reports;

/**
 * Which Java class binds which native one, read from the index that the generator packs into each bundle. Only names
 * are kept, so no class is loaded before it is needed, or pinned after.
 */
public final class ClassIndex {
    private static final String RESOURCE = "META-INF/wxosgi/classes";

    /** The bundle is null outside a framework. */
    private record Source(@Nullable Bundle bundle, Map<String, String> javaNames) {}

    private static final Map<Object, Source> SOURCES = new ConcurrentHashMap<>();

    static {
        if (FrameworkUtil.getBundle(ClassIndex.class) == null) {
            addClassPath();
        }
    }

    private ClassIndex() {}

    public static void add(Bundle bundle) {
        URL index = bundle.getEntry(RESOURCE);
        if (index != null) {
            SOURCES.put(bundle, new Source(bundle, read(index)));
        }
    }

    public static void remove(Bundle bundle) {
        SOURCES.remove(bundle);
    }

    static Set<String> nativeNames() {
        Set<String> names = new TreeSet<>();
        SOURCES.values().forEach(source -> names.addAll(source.javaNames().keySet()));
        return names;
    }

    /** One bound class of each bundle. */
    static List<String> oneNameEach() {
        return SOURCES.values().stream()
                .flatMap(source -> source.javaNames().keySet().stream().limit(1))
                .toList();
    }

    /**
     * The classes that bind a native class. Between an update and a refresh a bundle has two revisions, so the one
     * that {@code neighbour} sees comes first.
     */
    static List<Class<?>> javaClasses(String nativeName, Class<?> neighbour) {
        List<Class<?>> classes = new ArrayList<>();
        for (Source source : SOURCES.values()) {
            String javaName = source.javaNames().get(nativeName);
            if (javaName != null) {
                Bundle bundle = source.bundle();
                try {
                    classes.add(load(javaName, bundle, neighbour));
                } catch (ClassNotFoundException | IllegalStateException gone) {
                    Reports.debug(null, "The bundle of " + javaName + " is gone: " + gone);
                }
            }
        }
        return classes;
    }

    private static Class<?> load(String javaName, @Nullable Bundle bundle, Class<?> neighbour)
            throws ClassNotFoundException {
        return bundle == null || bundle.equals(FrameworkUtil.getBundle(neighbour))
                ? Class.forName(javaName, false, neighbour.getClassLoader())
                : bundle.loadClass(javaName);
    }

    private static void addClassPath() {
        try {
            for (URL index : Collections.list(ClassIndex.class.getClassLoader().getResources(RESOURCE))) {
                SOURCES.put(index.toString(), new Source(null, read(index)));
            }
        } catch (IOException e) {
            Reports.failure(null, "Cannot list the bound classes on the class path", e);
        }
    }

    private static Map<String, String> read(URL index) {
        Map<String, String> javaNames = new HashMap<>();
        try (InputStream in = index.openStream()) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .filter(names -> names.length == 2)
                    .forEach(names -> javaNames.put(names[0], names[1]));
        } catch (IOException e) {
            Reports.failure(null, "Cannot read " + index, e);
        }
        return javaNames;
    }
}
