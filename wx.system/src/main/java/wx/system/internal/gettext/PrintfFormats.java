package wx.system.internal.gettext;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** wx gives the translations of its messages to {@code printf}, where a wrong directive ends the process. */
final class PrintfFormats {
    // wx parses a format twice before the C library does, and the three agree only on plain directives.
    private static final Pattern PERCENT =
            Pattern.compile("%(?:%|(?:(?<position>[1-9])\\$)?[-+#0]?\\d{0,3}(?:\\.\\d{1,3})?"
                    + "(?:(?<size>l{0,2}|z)[diouxX]|(?<other>[scp])|(?<real>[efg])))?");
    private static final int MOST_DIRECTIVES = 30;

    private PrintfFormats() {}

    /** Whether a translation is safe as a format wherever its original is. It may leave out the last arguments. */
    static boolean canReplace(String original, String translation) {
        if (translation.equals(original)) {
            return true;
        }
        Map<Integer, String> given = arguments(original).orElse(Map.of());
        return arguments(translation)
                .filter(taken -> given.entrySet().containsAll(taken.entrySet()))
                .isPresent();
    }

    /** The type of each argument by its number; empty for a format that is faulty, or not plain. */
    private static Optional<Map<Integer, String>> arguments(String format) {
        Map<Integer, String> types = new HashMap<>();
        int numbered = 0;
        int unnumbered = 0;
        for (Matcher directive = PERCENT.matcher(format); directive.find(); ) {
            if (directive.group().equals("%")) {
                return Optional.empty();
            } else if (!directive.group().equals("%%")) {
                String position = directive.group("position");
                numbered += position == null ? 0 : 1;
                String type = typeOf(directive);
                String before = types.put(position == null ? ++unnumbered : Integer.parseInt(position), type);
                if ((before != null && !before.equals(type)) || numbered + unnumbered > MOST_DIRECTIVES) {
                    return Optional.empty();
                }
            }
        }
        boolean hasGap = types.keySet().stream().anyMatch(number -> number > types.size());
        return hasGap || (numbered > 0 && unnumbered > 0) ? Optional.empty() : Optional.of(types);
    }

    private static String typeOf(Matcher directive) {
        String size = directive.group("size");
        return size != null ? size + "d" : directive.group("real") != null ? "f" : directive.group("other");
    }
}
