package wx.resources.internal.settings;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import wx.core.support.IoFailures;

/** Reads the values of a file as numbers and truth values. */
public record IniValues(Path file) {
    public OptionalInt asInt(String key, Optional<String> value) {
        return parse(key, value, "a whole number of 32 bits", text -> OptionalInt.of(Integer.parseInt(text)))
                .orElseGet(OptionalInt::empty);
    }

    public OptionalLong asLong(String key, Optional<String> value) {
        return parse(key, value, "a whole number of 64 bits", text -> OptionalLong.of(Long.parseLong(text)))
                .orElseGet(OptionalLong::empty);
    }

    public OptionalDouble asDouble(String key, Optional<String> value) {
        return parse(key, value, "a number such as 1.5", text -> OptionalDouble.of(Double.parseDouble(fromC(text))))
                .orElseGet(OptionalDouble::empty);
    }

    public Optional<Boolean> asBoolean(String key, Optional<String> value) {
        return parse(key, value, "1, 0, true or false", text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> Long.parseLong(text) != 0;
        });
    }

    /** Java's spelling of the numbers that only C reads. */
    private static String fromC(String number) {
        return number.replaceFirst("(?i)^([-+]?)inf(inity)?$", "$1Infinity")
                .replaceFirst("(?i)^[-+]?nan$", "NaN")
                .replaceFirst("(?i)^[-+]?0x[0-9a-f.]++$", "$0p0");
    }

    private <T> Optional<T> parse(String key, Optional<String> value, String expected, Function<String, T> parser) {
        try {
            return value.map(String::strip).map(parser);
        } catch (NumberFormatException e) {
            throw IoFailures.of(
                    "Cannot read " + file, key + " is \"" + value.orElse("") + "\", but must be " + expected);
        }
    }
}
