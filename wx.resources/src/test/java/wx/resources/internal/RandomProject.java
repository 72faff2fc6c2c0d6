package wx.resources.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded set of XRC files, images and archives in a folder. It leaves out what stock wx does not survive: a text that
 * ends in a backslash, cycles, and a reference to a reference, where it has changes or is one.
 */
final class RandomProject {
    private static final List<String> VERSIONS =
            List.of("", " version='2.3.0.0'", " version='2.3.0.1'", " version='2.5.2.9'", " version='2.5.3.0'");
    private static final List<String> PIECES = List.of(
            "a",
            "Z",
            "é",
            "🙂",
            " ",
            "  ",
            "\t",
            "\n",
            "\r\n",
            "_x",
            "__",
            "$y",
            "$$",
            "\\n",
            "\\t",
            "\\\\",
            "\\q",
            "&amp;&amp;",
            "&lt;",
            "&#32;x",
            "&#10;",
            "&#x41;",
            "%s",
            "\u2003");
    private static final List<String> CLASSES =
            List.of("wxStaticText", "wxButton", "wxTextCtrl", "wxListBox", "wxStaticBitmap", "wxPanel", "wxPanel");

    /** An object that references may lead to, with the named objects and references that it holds. */
    private record Target(String name, String className, List<Target> parts, boolean isReference) {}

    final List<String> files = new ArrayList<>();
    final List<String> panels = new ArrayList<>();

    private final SplittableRandom random;
    private final Path folder;
    private final boolean loadsInOrder;
    private final List<Target> targets = new ArrayList<>();
    private final Map<String, byte[]> besideFile = new LinkedHashMap<>();
    private String range = "";
    private boolean inArchive;
    private int names;

    RandomProject(long seed, Path folder) throws IOException {
        this.random = new SplittableRandom(seed);
        this.folder = Files.createDirectories(folder);
        this.loadsInOrder = random.nextBoolean();
        String version = pick(VERSIONS);
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            writeFile(version, left);
        }
        // A reference may lead into a file that is loaded later.
        Collections.rotate(files, loadsInOrder ? 0 : 1);
        Files.write(folder.resolve("load"), files);
        Files.write(folder.resolve("build"), panels);
    }

    private void writeFile(String version, int number) throws IOException {
        inArchive = random.nextInt(3) == 0;
        besideFile.clear();
        range = folder.getFileName() + "range" + number;
        String start = pick(List.of("", " start='" + 1000 * number + "'"));
        String size = pick(List.of("1", "3", "150"));
        String xrc = "<resource%s><ids-range name='%s' size='%s'%s/>\n%s</resource>"
                .formatted(version, range, size, start, some(2, 5, this::resource));
        besideFile.put("ui.xrc", xrc.getBytes(UTF_8));
        if (inArchive) {
            files.add(number + ".xrs");
            Files.write(folder.resolve(number + ".xrs"), Xrc.zip(besideFile));
            return;
        }
        files.add(number + "/ui.xrc");
        for (Map.Entry<String, byte[]> entry : besideFile.entrySet()) {
            Path file = folder.resolve(number + "/" + entry.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue());
        }
    }

    private String resource() {
        List<Target> made = new ArrayList<>();
        List<Target> panelsSoFar = plainTargets("wxPanel");
        String xrc = !panelsSoFar.isEmpty() && random.nextInt(3) == 0
                ? reference(pick(panelsSoFar), "n" + names++, 0, made)
                : object("wxPanel", "n" + names++, 0, made);
        panels.add(made.get(0).name());
        addTargets(made);
        return xrc + "\n";
    }

    private void addTargets(List<Target> made) {
        for (Target target : made) {
            if (!target.name().isEmpty() && !target.name().endsWith("[end]")) {
                targets.add(target);
            }
            // In a file that is loaded first, the changes to a part would be found in its place.
            if (!target.isReference() && loadsInOrder) {
                addTargets(target.parts());
            }
        }
    }

    private String child(int depth, List<Target> siblings, boolean isChange) {
        int number = names++;
        String name = pick(List.of(
                "n" + number, "n" + number, range + "[" + number + "]", range + "[end]", "" + (5000 + number), ""));
        List<Target> plain = plainTargets("");
        if (plain.isEmpty() || random.nextInt(5) > 1) {
            return object(
                    depth > 2 ? "wxButton" : pick(CLASSES),
                    name.isEmpty() ? "wxID_OK" : name,
                    depth,
                    name.isEmpty() ? new ArrayList<>() : siblings);
        }
        if (random.nextInt(4) == 0) {
            siblings.add(new Target("", "", List.of(), true));
            return "<object_ref ref='" + pick(isChange ? plain : targets).name() + "'/>";
        }
        return reference(pick(plain), "n" + number, depth, siblings);
    }

    private String object(String className, String name, int depth, List<Target> siblings) {
        List<Target> parts = new ArrayList<>();
        String content = properties(className)
                + (className.equals("wxPanel") ? some(1, 4, () -> child(depth + 1, parts, false)) : "");
        siblings.add(new Target(name, className, parts, false));
        return "<object class='%s' name='%s'>%s</object>".formatted(className, name, content);
    }

    private String reference(Target target, String name, int depth, List<Target> siblings) {
        siblings.add(new Target(name, target.className(), target.parts(), true));
        return "<object_ref ref='%s' name='%s'>%s</object_ref>".formatted(target.name(), name, changes(target, depth));
    }

    private String changes(Target target, int depth) {
        var xrc = new StringBuilder(random.nextBoolean() ? properties(target.className()) : "");
        for (Target part : target.parts()) {
            if (random.nextBoolean() || part.name().endsWith("[end]")) {
                continue;
            }
            if (part.name().isEmpty()) {
                xrc.append("<object_ref ref='").append(pick(targets).name()).append("'/>");
            } else {
                String tag = part.isReference() ? "object_ref" : "object";
                String other = part.isReference() && random.nextBoolean()
                        ? " ref='" + pick(plainTargets(part.className())).name() + "'"
                        : "";
                xrc.append("<%s name='%s'%s>%s</%1$s>"
                        .formatted(
                                tag,
                                part.name(),
                                other,
                                other.isEmpty() && !part.isReference()
                                        ? changes(part, depth + 1)
                                        : properties(part.className())));
            }
        }
        if (target.className().equals("wxPanel") && depth < 2) {
            String place = pick(List.of("", " insert_at='begin'", " insert_at='end'", " insert_at='nowhere'"));
            xrc.append(some(
                    0,
                    2,
                    () -> child(depth + 1, new ArrayList<>(), true)
                            .replaceFirst("^<\\w+(?=[^>]* name=)", "$0" + place)));
        }
        return xrc.toString();
    }

    private String properties(String className) {
        String common = some(0, 1, () -> property("tooltip"))
                + some(0, 1, () -> "<enabled>" + random.nextInt(2) + "</enabled>");
        return common
                + switch (className) {
                    case "wxTextCtrl" -> "<style>wxTE_MULTILINE</style>" + property("value");
                    case "wxListBox" -> "<content>" + some(0, 3, () -> property("item")) + "</content>";
                    case "wxStaticBitmap" -> "<bitmap>" + image() + "</bitmap>";
                    case "wxPanel" -> "";
                    default -> property("label");
                };
    }

    private String property(String tag) {
        String platform =
                pick(List.of("", "", "", "", " platform='win|mac'", " platform='mac | unix'", " platform='mac,unix'"));
        String text = some(0, 5, () -> pick(PIECES)) + pick(List.of("", "."));
        text = text.endsWith("\\") ? text + "." : text;
        String content = switch (random.nextInt(8)) {
            case 0 -> "<![CDATA[" + text.replace("&", "+") + "]]>";
            case 1 -> "\n  <![CDATA[" + text.replace("&", "+") + "]]>\n  ";
            case 2 -> " <!-- before -->" + text + "<!-- after --> ";
            default -> text;
        };
        return "<%s%s>%s</%1$s>".formatted(tag, platform, content);
    }

    /** Each has a width and a name of its own. */
    private String image() {
        int width = 1 + names++;
        byte[] xpm = Xrc.image(width);
        String name = width + ".xpm";
        List<List<String>> forms = new ArrayList<>(List.of(
                List.of(name, name),
                List.of("art/" + name, "./art/" + name),
                List.of("art/" + name, "art\\" + name),
                List.of(name, "art/../" + name),
                List.of("a b+" + name, "a b+" + name),
                List.of(width + ".zip", width + ".zip#zip:in/" + name)));
        if (!inArchive) {
            forms.addAll(List.of(List.of("a b" + name, "a%20b" + name), List.of("#1/" + name, "%231/" + name)));
        }
        List<String> form = pick(forms);
        besideFile.put(form.get(0), form.get(0).endsWith(".zip") ? Xrc.zip(Map.of("in/" + name, xpm)) : xpm);
        return form.get(1);
    }

    /** Of any class, if that is empty. */
    private List<Target> plainTargets(String className) {
        return targets.stream()
                .filter(target -> !target.isReference() && target.className().startsWith(className))
                .toList();
    }

    private String some(int least, int most, Supplier<String> part) {
        return IntStream.range(0, random.nextInt(least, most + 1))
                .mapToObj(i -> part.get())
                .collect(Collectors.joining());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
