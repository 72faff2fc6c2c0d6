package wx.resources.internal.settings;

import java.util.ArrayList;
import java.util.List;

/** What wxFileConfig takes a line for, and how a line is written so that it does. */
sealed interface IniLine {
    record Blank() implements IniLine {}

    record Comment() implements IniLine {}

    /** A line that wx complains of and skips. */
    record Mistake(String reason, boolean isHeader) implements IniLine {}

    record Header(List<String> path) implements IniLine {}

    record Entry(String name, boolean isImmutable) implements IniLine {}

    static IniLine parse(String line) {
        String content = contentOf(line);
        if (content.isEmpty()) {
            return new Blank();
        } else if (content.startsWith("#") || content.startsWith(";")) {
            return new Comment();
        } else if (content.startsWith("[")) {
            int end = indexOfUnescaped(content, ']');
            return end < 0
                    ? new Mistake("it has no \"]\"", true)
                    : new Header(resolve(unescaped(content.substring(1, end))));
        }
        int end = indexOfUnescaped(content, '=');
        if (end < 0) {
            return new Mistake("it has no \"=\"", false);
        }
        while (end > 0 && content.charAt(end - 1) < 0x80 && isSpace(content.charAt(end - 1))) {
            end--;
        }
        String key = unescaped(content.substring(0, end));
        String name = key.startsWith("!") ? key.substring(1) : key;
        return name.isEmpty() ? new Mistake("its entry has no name", false) : new Entry(name, key.startsWith("!"));
    }

    /**
     * An entry with the key of one line and the value of another, without the inner quotes that wx would drop. For each
     * of those it would log the whole value, and for a repeated key the whole path.
     */
    static String forWx(String lineOfKey, String lineOfValue) {
        String key = contentOf(lineOfKey);
        String rest = contentOf(lineOfValue);
        // Which spaces wx skips before a value depends on the locale, so that is left to it.
        String written = rest.substring(indexOfUnescaped(rest, '=') + 1);
        String value = contentOf(written);
        return key.substring(0, indexOfUnescaped(key, '=') + 1)
                + (value.startsWith("\"") ? '"' + value.replaceAll("(?s)(\\\\.)|\"", "$1") : written);
    }

    /** From the end of the indentation to the first zero character. */
    private static String contentOf(String line) {
        int start = 0;
        while (start < line.length() && isSpace(line.charAt(start))) {
            start++;
        }
        int zero = line.indexOf(0);
        return line.substring(start, zero < 0 ? line.length() : zero);
    }

    static String header(List<String> path) {
        return "[" + escaped(String.join("/", path)) + "]";
    }

    static String entry(String name, String value) {
        String written = value.replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t");
        boolean quoted = value.startsWith("\"") || (!value.isEmpty() && isSpace(value.charAt(0)));
        return escaped(name) + "=" + (quoted ? '"' + written.replace("\"", "\\\"") + '"' : written);
    }

    /** The names of the groups on a path from the root. */
    static List<String> resolve(String path) {
        List<String> names = new ArrayList<>();
        boolean afterDot = false;
        for (String part : path.split("/", -1)) {
            // wx means to skip a dot, but joins it to the next name.
            String name = afterDot ? "." + part : part;
            afterDot = name.equals(".");
            if (name.equals("..")) {
                names.subList(Math.max(0, names.size() - 1), names.size()).clear();
            } else if (!afterDot && !name.isEmpty()) {
                names.add(name);
            }
        }
        return names;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) && (c < 0x1C || c > 0x1F);
    }

    private static int indexOfUnescaped(String text, char wanted) {
        for (int i = 0; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            if (text.charAt(i) == wanted) {
                return i;
            }
        }
        return -1;
    }

    private static String unescaped(String name) {
        return name.indexOf('\\') < 0 ? name : name.replaceAll("(?s)\\\\(.?)", "$1");
    }

    private static String escaped(String name) {
        var written = new StringBuilder();
        name.codePoints().forEach(c -> {
            boolean plain = Character.isLetterOrDigit(c) || "@_/-!.*%()".indexOf(c) >= 0;
            written.append(plain ? "" : "\\").appendCodePoint(c);
        });
        return written.toString();
    }
}
