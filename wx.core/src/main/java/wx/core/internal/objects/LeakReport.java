package wx.core.internal.objects;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Debug mode's report of what a scope still owned when it closed. */
final class LeakReport {
    private LeakReport() {}

    /** The line of the owner's code that is running now. */
    static String origin(@Nullable Bundle owner) {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame -> isOwners(frame.getDeclaringClass(), owner))
                        .findFirst())
                .map(frame -> " made at " + frame.getClassName() + "." + frame.getMethodName() + "("
                        + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse(" made by another bundle on its behalf");
    }

    private static boolean isOwners(Class<?> type, @Nullable Bundle owner) {
        return owner != null
                ? owner.equals(FrameworkUtil.getBundle(type))
                : !type.getName().startsWith("wx.") && !type.getName().startsWith("java.");
    }

    static String report(String owner, Map<Dependent, String> origins) {
        Map<String, Integer> counts = new TreeMap<>();
        origins.forEach((item, origin) -> counts.merge(item.kind() + origin, 1, Integer::sum));
        return counts.entrySet().stream()
                .map(entry -> "\n  " + entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining("", owner + " left these for wxOSGi to free:", ""));
    }
}
