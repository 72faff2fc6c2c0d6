package wx.itests.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Exported packages with their versions, and the types that make them up. Its text form has a line for each package,
 * type and member, with the JVM's names and descriptors.
 */
record Api(SortedMap<String, String> versions, SortedMap<String, Type> types) {
    /** The first supertype is the superclass. */
    record Type(String name, Set<String> modifiers, List<String> supertypes, List<Member> members) {
        String packageName() {
            return name.substring(0, name.lastIndexOf('/')).replace('/', '.');
        }
    }

    /** The generic signature is empty if the descriptor says all. */
    record Member(String name, Set<String> modifiers, String descriptor, String signature) {
        boolean isMethod() {
            return descriptor.startsWith("(");
        }

        /** What an override has to match. */
        String nameAndParameters() {
            return name + descriptor.substring(0, descriptor.indexOf(')') + 1);
        }
    }

    static Api empty() {
        return new Api(new TreeMap<>(), new TreeMap<>());
    }

    static Api parse(String text) {
        Api api = empty();
        List<Member> members = new ArrayList<>();
        for (String line : text.lines().filter(line -> !line.startsWith("#")).toList()) {
            List<String> words = List.of(line.strip().split(" ", -1));
            if (line.startsWith("package ")) {
                api.versions.put(words.get(1), words.get(2));
            } else if (line.startsWith("type ")) {
                members = new ArrayList<>();
                var type = new Type(words.get(1), modifiers(words.get(2)), words.subList(3, words.size()), members);
                api.types.put(type.name(), type);
            } else {
                String signature = words.size() > 3 ? words.get(3) : "";
                members.add(new Member(words.get(0), modifiers(words.get(1)), words.get(2), signature));
            }
        }
        return api;
    }

    private static Set<String> modifiers(String word) {
        return new TreeSet<>(List.of(word.split(",", -1)));
    }

    String text() {
        var text = new StringBuilder();
        for (Map.Entry<String, String> version : versions.entrySet()) {
            text.append(line("package", version.getKey(), version.getValue()));
        }
        for (Type type : types.values()) {
            text.append(line("type", type.name, String.join(",", type.modifiers), String.join(" ", type.supertypes)));
            type.members.stream()
                    .map(member -> line(
                            "  " + member.name,
                            String.join(",", member.modifiers),
                            member.descriptor,
                            member.signature))
                    .sorted()
                    .forEach(text::append);
        }
        return text.toString();
    }

    private static String line(String... words) {
        return String.join(" ", words).stripTrailing() + "\n";
    }

    /** A type and its superclasses in this API, the most derived first. */
    Stream<Type> lineage(String name) {
        return Stream.iterate(types.get(name), type -> type != null, type -> types.get(type.supertypes.get(0)));
    }
}
