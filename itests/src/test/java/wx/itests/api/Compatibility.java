package wx.itests.api;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the packages whose version does not tell how they have changed. */
final class Compatibility {
    private static final int CHANGES_TO_SHOW = 12;

    private Compatibility() {}

    static SortedSet<String> problems(Api released, Api current) throws Exception {
        SortedSet<String> problems = new TreeSet<>();
        released.versions().keySet().stream()
                .filter(name -> !current.versions().containsKey(name))
                .forEach(name -> problems.add(name + " is no longer exported"));
        try (Jar older = ClassFiles.asBundle(released);
                Jar newer = ClassFiles.asBundle(current);
                var reporter = new Processor()) {
            for (Baseline.Info info : new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, null)) {
                if (info.mismatch) {
                    problems.add(info.packageName + " needs the version " + info.suggestedVersion + ":"
                            + changes(info.packageDiff, "")
                                    .limit(CHANGES_TO_SHOW)
                                    .collect(Collectors.joining()));
                }
            }
        }
        for (Api.Type type : released.types().values()) {
            if (usersCanExtend(type) && keepsMajorVersion(type.packageName(), released, current)) {
                Map<String, String> before = bindingMethods(type.name(), released);
                bindingMethods(type.name(), current).forEach((method, description) -> {
                    if (!before.containsKey(method)) {
                        problems.add(description + " breaks subclasses in " + type.packageName());
                    }
                });
            }
        }
        return problems;
    }

    /** Those that break come first. */
    private static Stream<String> changes(Diff diff, String place) {
        if (diff.getDelta() == Delta.ADDED || diff.getDelta() == Delta.REMOVED) {
            return Stream.of("\n  " + diff.getDelta() + place + " " + diff.getName());
        }
        String inside = diff.getType() == Type.PACKAGE ? place : place + " " + diff.getName();
        return diff.getChildren().stream()
                .filter(child -> child.getType() != Type.VERSION)
                .sorted((one, other) -> Boolean.compare(breaks(other), breaks(one)))
                .flatMap(child -> changes(child, inside));
    }

    private static boolean breaks(Diff diff) {
        return diff.getDelta() == Delta.MAJOR || diff.getDelta() == Delta.REMOVED;
    }

    private static boolean usersCanExtend(Api.Type type) {
        return Stream.of("hidden", "final", "sealed", "provider").noneMatch(type.modifiers()::contains)
                && type.members().stream().anyMatch(member -> member.name().equals("<init>"));
    }

    private static boolean keepsMajorVersion(String name, Api released, Api current) {
        String before = released.versions().get(name);
        String now = current.versions().get(name);
        return before != null && now != null && new Version(before).getMajor() == new Version(now).getMajor();
    }

    /**
     * What a subclass must not declare, or must. A class that was compiled before such a method came fails to load, or
     * fails when it is called.
     */
    private static Map<String, String> bindingMethods(String name, Api api) {
        Map<String, String> binding = new HashMap<>();
        Set<String> overridden = new TreeSet<>();
        for (Api.Type type : api.lineage(name).toList()) {
            for (Api.Member member : type.members()) {
                String method = member.nameAndParameters();
                if (member.isMethod() && !member.modifiers().contains("static") && overridden.add(method)) {
                    Stream.of("final", "abstract")
                            .filter(member.modifiers()::contains)
                            .forEach(modifier -> binding.put(
                                    modifier + " " + method,
                                    "The new " + modifier + " method " + type.name() + "." + method));
                }
            }
        }
        return binding;
    }
}
