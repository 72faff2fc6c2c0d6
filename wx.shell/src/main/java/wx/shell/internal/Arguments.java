package wx.shell.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import wx.core.support.Encodings;
import wx.core.support.NativePaths;

/** Reads what was typed. Gogo's own conversion would take any unknown word for {@code false}. */
final class Arguments {
    static final String ENCODING = "the file's encoding if it is not Unicode, such as windows-1251";

    private Arguments() {}

    static boolean flag(String word) {
        if (!word.equals("true") && !word.equals("false")) {
            throw new IllegalArgumentException("Expected true or false, but got \"" + word + "\"");
        }
        return word.equals("true");
    }

    static <E extends Enum<E>> E oneOf(Class<E> type, String word) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> unknown(word, Arrays.toString(type.getEnumConstants())));
    }

    /** Such as {@code YES_NO|CANCEL}, where each name may start with {@code wx}. */
    static int style(Map<String, Integer> known, String names) {
        int bits = 0;
        for (String name : names.split("[|,]", -1)) {
            Integer bit = known.get(name.strip().replaceFirst("^wx(FD_)?", "").toUpperCase(Locale.ROOT));
            if (bit == null) {
                throw unknown(name, new TreeSet<>(known.keySet()).toString());
            }
            bits |= bit;
        }
        return bits;
    }

    static Path path(String name) {
        return NativePaths.fromText(name);
    }

    /** Empty if the option was not given. */
    static Optional<Charset> encoding(String name) {
        return name.isEmpty() ? Optional.empty() : Optional.of(Encodings.named(name));
    }

    static List<String> texts(List<?> items) {
        return items.stream().map(String::valueOf).toList();
    }

    private static IllegalArgumentException unknown(String word, String choices) {
        return new IllegalArgumentException("Expected one of " + choices + ", but got \"" + word + "\"");
    }
}
