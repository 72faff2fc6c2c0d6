package wx.resources.internal.xrc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Replaces each {@code object_ref} by what it refers to. wx would do that without noticing a cycle or a blow-up, and
 * with a search of all files for each. A reference to nothing is left, to become a problem.
 */
public final class References {
    /** What the largest allowed file could hold without references. */
    private static final long MAX_WEIGHT = 2L * Limits.BYTES;

    /** The weight is about the length of the node as text. */
    private record Measure(int height, long objects, long weight) {}

    private final Map<String, Node> named = new HashMap<>();
    private final IdentityHashMap<Node, Node> expanded = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Measure> measures = new IdentityHashMap<>();
    private final Set<Node> inProgress = Collections.newSetFromMap(new IdentityHashMap<>());
    private long steps;

    /** As in wx, the first object of a name counts, and outer ones come before inner ones. */
    public References(List<Node> documents) {
        documents.forEach(this::index);
    }

    private void index(Node parent) {
        List<Node> objects = parent.objects();
        objects.forEach(object -> named.putIfAbsent(object.name(), object));
        objects.forEach(this::index);
    }

    /** Expands a whole document, or refuses it. */
    public Node expandDocument(Node document) {
        steps = 0;
        inProgress.clear();
        return expand(document, 0);
    }

    /** As in wx, a reference is merged with its target first, and the references inside are followed after that. */
    private Node expand(Node node, int depth) {
        if (node.children().isEmpty() && !node.isReference()) {
            return node;
        }
        Node result = expanded.get(node);
        if (result == null) {
            if (depth > Limits.NESTING) {
                throw Limits.tooDeep(node.file(), node.line());
            }
            result = node.isReference() ? resolve(node, depth) : expandChildren(node, depth);
            expanded.put(node, result);
        }
        Measure measure = measure(result);
        if (depth + measure.height() > Limits.NESTING) {
            throw Limits.tooDeep(node.file(), node.line());
        } else if (measure.objects() > Limits.OBJECTS) {
            throw Limits.tooManyObjects(node.file(), node.line());
        } else if (measure.weight() > MAX_WEIGHT || steps > MAX_WEIGHT / 8) {
            throw node.refusal("references expand to far more than the limit of 32 MB");
        }
        return result;
    }

    private Node expandChildren(Node node, int depth) {
        steps += node.children().size();
        List<Node> children = new ArrayList<>(node.children().size());
        for (Node child : node.children()) {
            children.add(expand(child, depth + 1));
        }
        return node.with(children);
    }

    private Node resolve(Node reference, int depth) {
        String name = reference.attribute("ref");
        Node target = name.isEmpty() ? null : named.get(name);
        if (target == null) {
            return reference.with(List.of());
        }
        if (!inProgress.add(reference)) {
            throw reference.refusal(
                    "the object_ref to \"" + name + "\" is part of what it refers to, which is a cycle");
        }
        Node merged = merge(target, reference).with(Node.TARGET_FILE, target.file());
        Node result = expand(followChain(merged, target), depth);
        inProgress.remove(reference);
        return result;
    }

    /** A target can be a reference itself. */
    private Node followChain(Node merged, Node firstTarget) {
        Set<String> passed = new HashSet<>();
        Node result = merged;
        for (Node target = firstTarget; target.isReference(); result = merge(target, result)) {
            String name = target.attribute("ref");
            if (!passed.add(name)) {
                throw target.refusal("the object_ref to \"" + name + "\" leads back to itself, which is a cycle");
            } else if (passed.size() > Limits.NESTING) {
                throw Limits.tooDeep(merged.file(), merged.line());
            }
            target = name.isEmpty() ? null : named.get(name);
            if (target == null) {
                return result.with("ref", name);
            }
        }
        return result;
    }

    /** Children of the same tag and name are merged, and others added. */
    private Node merge(Node original, Node changes) {
        steps += original.attributes().size() + changes.attributes().size();
        Map<String, String> attributes = new LinkedHashMap<>(original.attributes());
        attributes.putAll(changes.attributes());
        List<Node> children = original.children();
        if (!changes.children().isEmpty()) {
            children = mergeChildren(original.children(), changes.children());
        }
        // wx replaces plain text by plain text. Anything else it puts behind what is there, and it reads only the
        // first.
        String plain = Objects.requireNonNullElse(changes.behindCdata(), changes.text());
        String text = original.text();
        String behindCdata = original.behindCdata();
        Node place = changes;
        if (behindCdata != null) {
            behindCdata = plain.isEmpty() ? behindCdata : plain;
            place = original;
        } else if (text.isEmpty()) {
            text = changes.text();
            behindCdata = changes.behindCdata();
        } else if (plain.isEmpty()) {
            // An image that the text names lies beside the file that has the text.
            place = original;
        } else {
            text = plain;
        }
        return new Node(original.tag(), attributes, text, behindCdata, children, place.file(), place.line());
    }

    private List<Node> mergeChildren(List<Node> originals, List<Node> changes) {
        steps += originals.size() + changes.size();
        List<Node> merged = new ArrayList<>(originals);
        Map<List<String>, Integer> places = new HashMap<>();
        for (int i = 0; i < merged.size(); i++) {
            places.putIfAbsent(List.of(merged.get(i).tag(), merged.get(i).name()), i);
        }
        Deque<Integer> order =
                new ArrayDeque<>(IntStream.range(0, merged.size()).boxed().toList());
        for (Node change : changes) {
            Integer place = places.get(List.of(change.tag(), change.name()));
            String end = change.attributes().getOrDefault("insert_at", "end");
            if (place != null) {
                merged.set(place, merge(merged.get(place), change));
            } else if (end.equals("begin") || end.equals("end")) {
                places.put(List.of(change.tag(), change.name()), merged.size());
                if (end.equals("begin")) {
                    order.addFirst(merged.size());
                } else {
                    order.addLast(merged.size());
                }
                merged.add(change);
            }
        }
        return order.stream().map(merged::get).toList();
    }

    private Measure measure(Node node) {
        Measure known = measures.get(node);
        if (known != null) {
            return known;
        }
        int height = 0;
        long objects = node.isObject() ? 1 : 0;
        long weight = 3L + node.tag().length() + node.text().length();
        for (Map.Entry<String, String> attribute : node.attributes().entrySet()) {
            weight += 4 + attribute.getKey().length() + attribute.getValue().length();
        }
        for (Node child : node.children()) {
            Measure part = measure(child);
            height = Math.max(height, part.height() + 1);
            objects += part.objects();
            weight += part.weight();
        }
        var measure = new Measure(height, objects, weight);
        if (height > 0) {
            measures.put(node, measure);
        }
        return measure;
    }
}
