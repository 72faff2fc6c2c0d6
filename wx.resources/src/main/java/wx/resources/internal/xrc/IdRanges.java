package wx.resources.internal.xrc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import wx.resources.Problem;

/**
 * The {@code ids-range}s of a file, sized by the items that it uses. wx keeps ranges for the whole process: it would
 * blame one file for the faults of another, and give out as many ids as a number asks for.
 */
public record IdRanges(List<Range> ranges, List<Problem> problems) {
    /** With a start of 0, wx chooses the ids. */
    public record Range(String name, int start, int size) {}

    private static final class Draft {
        final Node node;
        final BitSet used = new BitSet();
        boolean usesEnd;

        Draft(Node node) {
            this.node = node;
        }
    }

    public static IdRanges of(Node document) {
        List<Problem> problems = new ArrayList<>();
        Map<String, Draft> drafts = new LinkedHashMap<>();
        forEachBelow(document, node -> {
            if (node.tag().equals("ids-range")) {
                drafts.put(node.name(), new Draft(node));
            }
        });
        if (!drafts.isEmpty()) {
            forEachBelow(document, node -> noteItem(node, drafts, problems));
        }
        List<Range> ranges = new ArrayList<>();
        long left = Limits.IDS;
        for (Draft draft : drafts.values()) {
            long size = Math.max(setting(draft.node, "size", problems), draft.used.length());
            if (draft.usesEnd && size == draft.used.length() && size > 0) {
                size++;
            }
            long start = setting(draft.node, "start", problems);
            String name = draft.node.name();
            if (name.isEmpty() || size == 0) {
                problems.add(draft.node.problem("an ids-range needs a name, and a size or an item with an index"));
            } else if (size > left) {
                problems.add(draft.node.problem("the ids-range \"" + name
                        + "\" is left out, since a file's ranges can have 10,000 ids at most"));
            } else if (start > Integer.MAX_VALUE - size) {
                problems.add(draft.node.problem("the ids-range \"" + name + "\" ends past the largest id"));
            } else {
                ranges.add(new Range(name, (int) start, (int) size));
                left -= size;
            }
        }
        return new IdRanges(List.copyOf(ranges), List.copyOf(problems));
    }

    private static void noteItem(Node item, Map<String, Draft> drafts, List<Problem> problems) {
        String name = item.name();
        int bracket = name.indexOf('[');
        Draft draft = bracket > 0 ? drafts.get(name.substring(0, bracket)) : null;
        if (draft == null) {
            return;
        }
        String index = name.endsWith("]") ? name.substring(bracket + 1, name.length() - 1) : "";
        OptionalLong number = index.equals("start") ? OptionalLong.of(0) : number(index);
        if (index.equals("end")) {
            draft.usesEnd = true;
        } else if (number.isEmpty() || number.getAsLong() >= Limits.IDS) {
            problems.add(item.problem("the index in \"" + name + "\" must be start, end or a number below 10,000"));
        } else if (draft.used.get((int) number.getAsLong())) {
            problems.add(item.problem("\"" + name + "\" is a duplicate item of its ids-range"));
        } else {
            draft.used.set((int) number.getAsLong());
        }
    }

    private static long setting(Node range, String attribute, List<Problem> problems) {
        OptionalLong number = number(range.attributes().getOrDefault(attribute, "0"));
        if (number.isEmpty()) {
            problems.add(range.problem("the " + attribute + " of an ids-range must be a number from 0 on"));
        }
        return number.orElse(0);
    }

    private static OptionalLong number(String text) {
        return text.matches("\\s*+\\+?\\d{1,18}")
                ? OptionalLong.of(Long.parseLong(text.strip()))
                : OptionalLong.empty();
    }

    private static void forEachBelow(Node parent, Consumer<Node> action) {
        for (Node child : parent.children()) {
            action.accept(child);
            forEachBelow(child, action);
        }
    }
}
