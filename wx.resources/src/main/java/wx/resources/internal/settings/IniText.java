package wx.resources.internal.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The lines of an INI file, of which a change touches only its own. wx keeps lines too, but fails an assertion at a
 * repeated section, brings back a deleted key that was there twice, and goes on using lines that it has freed.
 */
final class IniText {
    /** wx walks groups by recursion. */
    private static final int DEEPEST_GROUP = 100;

    /** The first line that wx would skip, and how many there are. */
    record Mistakes(int line, String reason, int count, boolean includeHeader) {}

    private static final class Line {
        IniLine meaning;
        String text;
        boolean deleted;

        Line(String text) {
            this.meaning = IniLine.parse(text);
            this.text = text;
        }

        void replace(String newText) {
            meaning = IniLine.parse(newText);
            text = newText;
            deleted = false;
        }

        boolean isImmutable() {
            return meaning instanceof IniLine.Entry entry && entry.isImmutable();
        }
    }

    private static final class Group {
        final List<String> path;
        final int number;
        /** Each is a header and the lines up to the next. Only the file's first has no header. */
        final List<List<Line>> sections = new ArrayList<>();

        final Map<String, List<Line>> entries = new LinkedHashMap<>();

        Group(List<String> path, int number) {
            this.path = path;
            this.number = number;
        }

        List<Line> linesOf(String name) {
            return entries.computeIfAbsent(IniNative.lower(name), key -> new ArrayList<>(1));
        }
    }

    private final List<List<Line>> sections = new ArrayList<>();
    private final NavigableMap<String, Group> groups = new TreeMap<>();
    private int groupsMade;
    private Optional<Mistakes> mistakes = Optional.empty();

    IniText(String text) throws IOException {
        Group group = beginSection(List.of());
        int number = 0;
        for (String each : text.lines().toList()) {
            number++;
            var line = new Line(each);
            if (line.meaning instanceof IniLine.Header header) {
                if (header.path().size() > DEEPEST_GROUP) {
                    throw new IOException("line " + number + ": the groups nest too deeply");
                }
                group = beginSection(header.path());
            } else if (line.meaning instanceof IniLine.Entry entry) {
                group.linesOf(entry.name()).add(line);
            } else if (line.meaning instanceof IniLine.Mistake mistake) {
                note(number, mistake);
            }
            last(sections).add(line);
        }
    }

    Optional<Mistakes> mistakes() {
        return mistakes;
    }

    String text() {
        return sections.stream()
                .flatMap(List::stream)
                .filter(line -> !line.deleted)
                .map(line -> line.text + "\n")
                .collect(Collectors.joining());
    }

    /** The same content without what wx cannot take: each group and key once, and no mistakes. */
    String forWx() {
        var text = new StringBuilder();
        // The first mention of a name decides its case.
        groups.values().stream()
                .sorted(Comparator.comparingInt(group -> group.number))
                .forEach(group -> {
                    text.append(group.path.isEmpty() ? "" : IniLine.header(group.path) + "\n");
                    group.entries
                            .values()
                            .forEach(same -> text.append(oneForWx(same)).append('\n'));
                });
        return text.toString();
    }

    void put(List<String> path, String name, String value) {
        Group group = groupWithHeader(path);
        List<Line> same = group.linesOf(name);
        if (same.isEmpty()) {
            same.add(new Line(IniLine.entry(name, value)));
            List<Line> section = last(group.sections);
            section.add(endOfEntries(section), same.get(0));
            return;
        }
        String spelling = ((IniLine.Entry) same.get(0).meaning).name();
        Line kept = last(same);
        same.forEach(line -> line.deleted = true);
        same.clear();
        same.add(kept);
        kept.replace(IniLine.entry(spelling, value));
    }

    /** Deletes its group too, if that is empty then. */
    void deleteEntry(List<String> path, String name) {
        Group group = groups.get(idOf(path));
        List<Line> same = group == null ? null : group.entries.remove(IniNative.lower(name));
        if (group != null && same != null) {
            same.forEach(line -> line.deleted = true);
            if (!path.isEmpty() && group.entries.isEmpty() && groupsFrom(path).size() == 1) {
                deleteGroup(path);
            }
        }
    }

    /** Comments stay, and so do mistakes, which may have been meant for another group. */
    void deleteGroup(List<String> path) {
        Map<String, Group> doomed = groupsFrom(path);
        doomed.values().stream()
                .flatMap(group -> group.sections.stream())
                .flatMap(List::stream)
                .filter(line -> !(line.meaning instanceof IniLine.Comment || line.meaning instanceof IniLine.Mistake))
                .forEach(line -> line.deleted = true);
        doomed.clear();
    }

    private void note(int number, IniLine.Mistake mistake) {
        Mistakes first = mistakes.orElse(new Mistakes(number, mistake.reason(), 0, false));
        mistakes = Optional.of(new Mistakes(
                first.line(), first.reason(), first.count() + 1, first.includeHeader() || mistake.isHeader()));
    }

    private Group beginSection(List<String> path) {
        Group group = groups.computeIfAbsent(idOf(path), id -> new Group(path, groupsMade++));
        sections.add(new ArrayList<>());
        group.sections.add(last(sections));
        return group;
    }

    /** As in wx, the groups above a new one get their headers too, and so outlast it. */
    private Group groupWithHeader(List<String> path) {
        Group group = groups.get(idOf(path));
        if (group == null) {
            groupWithHeader(path.subList(0, path.size() - 1));
            group = beginSection(path);
            last(sections).add(new Line(IniLine.header(path)));
        }
        return group;
    }

    /** A group and all below it. */
    private Map<String, Group> groupsFrom(List<String> path) {
        String id = idOf(path);
        return groups.subMap(id, id.substring(0, id.length() - 1) + (char) ('/' + 1));
    }

    private static String idOf(List<String> path) {
        return path.isEmpty() ? "/" : "/" + IniNative.lower(String.join("/", path)) + "/";
    }

    /** The comments at the end of a section are about the next. */
    private static int endOfEntries(List<Line> section) {
        int end = section.size();
        while (end > 0
                && !(section.get(end - 1).meaning instanceof IniLine.Entry
                        || section.get(end - 1).meaning instanceof IniLine.Header)) {
            end--;
        }
        return end;
    }

    /** wx would keep an immutable entry beside another of its name, and find either. */
    private static String oneForWx(List<Line> same) {
        Optional<Line> immutable = same.stream().filter(Line::isImmutable).findFirst();
        return IniLine.forWx(immutable.orElse(same.get(0)).text, immutable.orElse(last(same)).text);
    }

    private static <T> T last(List<T> items) {
        return items.get(items.size() - 1);
    }
}
