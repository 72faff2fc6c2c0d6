package org.wxosgi.generator.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Joins the specs that are compiled together, since each translation unit takes seconds for wx's headers alone. */
public final class Units {
    private Units() {}

    /**
     * Parses the specs of one module, and returns one for each translation unit.
     *
     * @param folder for messages; it is empty, or ends with a slash
     * @param texts by their paths in that folder
     */
    public static List<Spec> parse(String folder, Map<String, String> texts) {
        Map<String, Spec> specs = new TreeMap<>();
        texts.forEach((path, text) -> specs.put(path, SpecParser.parse(folder, path, text)));
        Map<String, List<Spec>> units = new TreeMap<>();
        specs.forEach((path, spec) -> {
            if (spec.host() == null) {
                // It comes first, so that the others see its helpers.
                units.computeIfAbsent(path, key -> new ArrayList<>()).add(0, spec);
            } else {
                units.computeIfAbsent(hostPath(path, spec.host(), specs), key -> new ArrayList<>())
                        .add(spec);
            }
        });
        return units.values().stream().map(Units::joined).toList();
    }

    private static String hostPath(String guestPath, Code name, Map<String, Spec> specs) {
        String folder = name.text().contains(".") ? "" : guestPath.substring(0, guestPath.lastIndexOf('/') + 1);
        String path = folder + name.text().replace('.', '/') + Spec.EXTENSION;
        Spec host = specs.get(path);
        if (host == null) {
            throw name.at().error("this module has no spec " + path + " to compile with");
        } else if (path.equals(guestPath)) {
            throw name.at().error("a spec cannot be compiled with itself");
        } else if (host.host() != null) {
            throw name.at()
                    .error(name.text() + " is itself compiled with "
                            + host.host().text() + "; name that one");
        }
        return path;
    }

    private static Spec joined(List<Spec> specs) {
        return new Spec(
                specs.get(0).name(),
                null,
                all(specs, Spec::headers),
                all(specs, Spec::cpp),
                all(specs, Spec::declarations));
    }

    private static <T> List<T> all(List<Spec> specs, Function<Spec, List<T>> part) {
        return specs.stream().map(part).flatMap(List::stream).toList();
    }
}
