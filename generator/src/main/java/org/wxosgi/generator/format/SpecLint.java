package org.wxosgi.generator.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wxosgi.generator.spec.Location;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.Spec.Heading;
import org.wxosgi.generator.spec.SpecParser;

/** Finds the specs that are not formatted, or not where one would look for their types. */
public final class SpecLint {
    private final List<String> problems = new ArrayList<>();

    private SpecLint() {}

    /**
     * Returns the problems, each with its file and line.
     *
     * @param folder for messages; it is empty, or ends with a slash
     * @param texts by their paths in that folder
     */
    public static List<String> check(String folder, Map<String, String> texts) throws IOException {
        var lint = new SpecLint();
        new SpecFormatter().format(folder, texts).forEach((path, formatted) -> {
            String text = Objects.requireNonNull(texts.get(path));
            lint.checkPlace(SpecParser.parse(folder, path, text));
            lint.checkFormat(folder + path, text, formatted);
        });
        return lint.problems;
    }

    private void checkPlace(Spec spec) {
        List<Heading> types = spec.declarations().stream()
                .filter(declaration -> !(declaration instanceof Spec.TypeMap))
                .map(Spec.Declaration::heading)
                .toList();
        boolean isNamedAfterOne = types.stream().anyMatch(type -> placeOf(type).equals(spec.name()));
        for (Heading type : types) {
            if (!isNamedAfterOne || !placeOf(type).startsWith(spec.name())) {
                report(
                        type.at(),
                        type.javaName() + " belongs in " + placeOf(type) + Spec.EXTENSION
                                + ", or with a type of its package whose name begins its own");
            }
        }
    }

    private void checkFormat(String file, String text, String formatted) {
        List<String> lines = List.of(text.split("\n", -1));
        List<String> wanted = List.of(formatted.split("\n", -1));
        if (!lines.equals(wanted)) {
            int line = 0;
            while (line < Math.min(lines.size(), wanted.size()) - 1
                    && lines.get(line).equals(wanted.get(line))) {
                line++;
            }
            report(new Location(file, line + 1), "it is not formatted; the line would be \"" + wanted.get(line) + "\"");
            return;
        }
        for (int line = 0; line < lines.size(); line++) {
            if (!Line.fits(lines.get(line))) {
                report(
                        new Location(file, line + 1),
                        "the formatter cannot wrap this at " + Line.WIDTH + " columns; break it yourself");
            }
        }
    }

    private void report(Location at, String cause) {
        problems.add(at + ": " + cause);
    }

    private static String placeOf(Heading type) {
        return type.qualifiedName().replace('.', '/');
    }
}
