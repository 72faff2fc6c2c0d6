package wx.resources.internal.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import wx.core.support.AtomicFile;
import wx.core.support.IoFailures;
import wx.core.support.TextDecoding;

/** The file behind a {@code FileConfig}. wx's own reading guesses fewer encodings, and its writing changes the umask. */
public final class IniFile {
    private final Path path;
    private final TextDecoding saved;

    private IniFile(Path path, TextDecoding saved) {
        this.path = path;
        this.saved = saved;
    }

    /** A file that does not exist is empty. */
    public static IniFile read(Path file) {
        // So that it is written where it was read, even if the working directory changes in between.
        Path path = file.toAbsolutePath();
        try {
            return new IniFile(
                    path, Files.notExists(path) ? TextDecoding.decode(new byte[0]) : TextDecoding.read(path));
        } catch (IOException e) {
            throw IoFailures.of("Cannot read " + file, e);
        }
    }

    public String text() {
        return saved.text();
    }

    public void write(String text) {
        try {
            Files.createDirectories(path.resolveSibling(""));
            AtomicFile.write(path, out -> out.write(saved.encode(text)));
        } catch (IOException e) {
            throw IoFailures.of("Cannot write " + path, e);
        }
    }

    public OptionalInt asInt(String key, Optional<String> value) {
        return parse(key, value, "a whole number of 32 bits", text -> OptionalInt.of(Integer.parseInt(text)))
                .orElseGet(OptionalInt::empty);
    }

    public OptionalLong asLong(String key, Optional<String> value) {
        return parse(key, value, "a whole number of 64 bits", text -> OptionalLong.of(Long.parseLong(text)))
                .orElseGet(OptionalLong::empty);
    }

    public OptionalDouble asDouble(String key, Optional<String> value) {
        return parse(key, value, "a number such as 1.5", text -> OptionalDouble.of(Double.parseDouble(text)))
                .orElseGet(OptionalDouble::empty);
    }

    public Optional<Boolean> asBoolean(String key, Optional<String> value) {
        return parse(key, value, "1, 0, true or false", text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "1", "true" -> true;
            case "0", "false" -> false;
            default -> throw new NumberFormatException();
        });
    }

    private <T> Optional<T> parse(String key, Optional<String> value, String expected, Function<String, T> parser) {
        try {
            return value.map(String::strip).map(parser);
        } catch (NumberFormatException e) {
            throw IoFailures.of(
                    "Cannot read " + path, key + " is \"" + value.orElse("") + "\", but must be " + expected);
        }
    }
}
