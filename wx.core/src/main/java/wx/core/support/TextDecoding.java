package wx.core.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A text file as it was saved: its text, and what it takes to save it the same way again. */
public final class TextDecoding {
    private static final String MARK = "\uFEFF";
    private static final int LARGEST_FILE = 64 << 20;
    private static final int FIRST_OF_THREE_BYTES = 0x800;

    /** Where the encoding is known from. */
    private enum Basis {
        CONTENT,
        CALLER,
        SETTING,
        PLAUSIBLE_GUESS,
        DOUBTFUL_GUESS,
        /** UTF-8 with some lines that are not. */
        MIXTURE
    }

    private record Reading(String raw, Charset charset, Basis basis) {}

    private final byte[] bytes;
    private final @Nullable Charset named;
    private final Reading reading;
    private final String text;

    private TextDecoding(byte[] bytes, @Nullable Charset named) throws IOException {
        this.bytes = bytes;
        this.named = named;
        this.reading = choose(bytes, named);
        this.text = withLineFeeds(reading.raw.substring(reading.raw.startsWith(MARK) ? 1 : 0));
    }

    /** Reads a file as {@link #decode(byte[], Charset)} does. */
    public static TextDecoding read(Path file, @Nullable Charset named) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
            if (bytes.length > LARGEST_FILE) {
                throw new IOException("it is larger than 64 MB");
            }
            return decode(bytes, named);
        }
    }

    /** For a caller that names no encoding, and takes nothing but text. */
    public static TextDecoding decode(byte[] bytes) throws IOException {
        return decode(bytes, null).requireText();
    }

    /** Takes UTF-8, UTF-16 and UTF-32; anything else as the caller names it, as the setting does, or as Western European. */
    public static TextDecoding decode(byte[] bytes, @Nullable Charset named) throws IOException {
        return new TextDecoding(bytes, named);
    }

    /** Without a byte-order mark, and with line feeds as the only line ends. */
    public String text() {
        return text;
    }

    public TextDecoding requireText() throws IOException {
        if (text.indexOf(0) >= 0) {
            throw new IOException("it is not a text file: it has a zero byte");
        }
        return this;
    }

    /** Whether all or part of the text was taken as Western European, for want of a name. */
    public boolean isGuessed() {
        return reading.basis == Basis.PLAUSIBLE_GUESS || reading.basis == Basis.MIXTURE || isDoubtful();
    }

    /** Whether it was guessed, and is likely to be garbled. */
    public boolean isDoubtful() {
        return reading.basis == Basis.DOUBTFUL_GUESS;
    }

    /** Logs it, once, if the text may be garbled. */
    public TextDecoding warnOfDoubt(String file) {
        if (isDoubtful()) {
            warnOfGuess(file);
        } else if (reading.basis == Basis.MIXTURE) {
            Diagnostics.warnOnce(file + " is UTF-8, but line " + Encodings.lineOfFirstInvalid(bytes, UTF_8)
                    + " has a byte of another encoding, which is read as Windows-1252. Retype that line; or, if the file"
                    + " is not UTF-8, " + Encodings.HOW_TO_NAME);
        }
        return this;
    }

    public static void warnOfGuess(String file) {
        Diagnostics.warnOnce(
                file + " is read as Windows-1252, but does not look Western European; " + Encodings.HOW_TO_NAME);
    }

    /** Makes line feeds the only line ends. */
    public static String withLineFeeds(String text) {
        // The first comes of converting line ends twice.
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /**
     * Another text, saved as this one was, so that each line that both have keeps its bytes. If the encoding cannot hold
     * it, it is saved in UTF-8; but not against the caller's word, nor where that would make a garbling permanent.
     */
    public byte[] encode(String newText) throws IOException {
        String lineEnd = reading.raw.contains("\r\n") ? "\r\n" : reading.raw.contains("\r") ? "\r" : "\n";
        String raw = (reading.raw.startsWith(MARK) ? MARK : "") + newText.replace("\n", lineEnd);
        Charset charset = reading.charset;
        if (charset.canEncode()) {
            byte[] same = Arrays.equals(reading.raw.getBytes(charset), bytes) || !isReadByLine()
                    ? raw.getBytes(charset)
                    : encodeByLine(raw, lineEnd);
            if (readsAs(same, newText)) {
                return same;
            }
        }
        if (isDoubtful() || reading.basis == Basis.MIXTURE) {
            throw new IOException(
                    "the new text would garble the rest, whose encoding is not known; " + Encodings.HOW_TO_NAME);
        }
        byte[] converted = raw.getBytes(UTF_8);
        boolean lacksCharacter = !charset.canEncode() || !charset.newEncoder().canEncode(raw);
        if ((reading.basis == Basis.CALLER && lacksCharacter) || !readsAs(converted, newText)) {
            throw new IOException("its encoding, " + charset + ", cannot hold the new text");
        }
        return converted;
    }

    /** The form of UTF-16 or UTF-32 that a byte-order mark or the first character's zero bytes show. */
    public static Optional<Charset> wideCharsetOf(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
        if (start.matches("(?s)(\u00FF\u00FE|[^\0]\0)\0\0")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        } else if (start.matches("(?s)\0\0(\u00FE\u00FF|\0[^\0])")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        } else if (start.matches("(?s)(\u00FF\u00FE|[^\0]\0).*")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (start.matches("(?s)(\u00FE\u00FF|\0[^\0]).*")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private boolean readsAs(byte[] saved, String expected) {
        try {
            return decode(saved, named).text.equals(expected);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private boolean isReadByLine() {
        return Arrays.equals("\n".getBytes(reading.charset), new byte[] {'\n'});
    }

    /** A character may have several codes, or one that only a guess gave it. */
    private byte[] encodeByLine(String raw, String lineEnd) {
        Map<String, byte[]> saved = new HashMap<>();
        List<byte[]> savedLines = linesOf(bytes);
        List<String> lines = reading.raw.lines().toList();
        for (int i = 0; i < Math.min(lines.size(), savedLines.size()); i++) {
            saved.put(lines.get(i), savedLines.get(i));
        }
        var out = new ByteArrayOutputStream();
        raw.lines().forEach(line -> {
            out.writeBytes(saved.computeIfAbsent(line, changed -> changed.getBytes(reading.charset)));
            out.writeBytes(lineEnd.getBytes(ISO_8859_1));
        });
        return out.toByteArray();
    }

    private static List<byte[]> linesOf(byte[] bytes) {
        return new String(bytes, ISO_8859_1)
                .lines()
                .map(line -> line.getBytes(ISO_8859_1))
                .toList();
    }

    private static Reading choose(byte[] bytes, @Nullable Charset named) throws IOException {
        boolean markedUtf8 = bytes.length >= 3 && new String(bytes, 0, 3, UTF_8).equals(MARK);
        Charset shown = wideCharsetOf(bytes).orElse(markedUtf8 ? UTF_8 : null);
        if (shown != null) {
            String raw = Encodings.strictly(bytes, shown)
                    .orElseThrow(() -> new IOException("it starts as " + shown + ", but is cut off or damaged in line "
                            + Encodings.lineOfFirstInvalid(bytes, shown)));
            return new Reading(raw, shown, Basis.CONTENT);
        }
        Optional<String> utf8 = Encodings.strictly(bytes, UTF_8);
        Charset legacy = named != null ? named : configured(utf8.isEmpty());
        if (legacy == null) {
            return utf8.isPresent() ? new Reading(utf8.get(), UTF_8, Basis.CONTENT) : guess(bytes);
        }
        Optional<String> asNamed = Encodings.strictly(bytes, legacy);
        if (asNamed.isPresent()
                && (utf8.isEmpty() || utf8.equals(asNamed) || (named != null && mayBeChance(utf8.get(), named)))) {
            return new Reading(asNamed.get(), legacy, named != null ? Basis.CALLER : Basis.SETTING);
        }
        String raw = utf8.orElseThrow(
                () -> new IOException("line " + Encodings.lineOfFirstInvalid(bytes, legacy) + " is not in the encoding "
                        + legacy + (named != null ? "" : ", which wx.encoding or --encoding names")));
        return new Reading(raw, UTF_8, Basis.CONTENT);
    }

    /** A mistake in the setting does not keep other files from being read. */
    private static @Nullable Charset configured(boolean isNeeded) throws IOException {
        try {
            return Encodings.configured().orElse(null);
        } catch (IOException unknown) {
            if (isNeeded) {
                throw unknown;
            }
            return null;
        }
    }

    /** One Chinese or Korean character in seven has the bytes of a two-byte character of UTF-8. */
    private static boolean mayBeChance(String asUtf8, Charset named) {
        return (!named.canEncode() || named.newEncoder().maxBytesPerChar() > 1)
                && asUtf8.chars().allMatch(c -> c < FIRST_OF_THREE_BYTES);
    }

    /** A program that appends to a file seldom asks for its encoding, so each line may have its own. */
    private static Reading guess(byte[] bytes) {
        var unicode = new StringBuilder();
        var other = new StringBuilder();
        var mixture = new StringBuilder();
        for (String saved : new String(bytes, ISO_8859_1).split("(?<=[\r\n])", -1)) {
            if (WesternText.isAscii(saved)) {
                mixture.append(saved);
                continue;
            }
            byte[] line = saved.getBytes(ISO_8859_1);
            Optional<String> utf8 = Encodings.asMostlyUtf8(line);
            String decoded = utf8.orElseGet(() -> Encodings.asWestern(line));
            (utf8.isPresent() ? unicode : other).append(decoded);
            mixture.append(decoded);
        }
        boolean plausible = WesternText.isPlausible(other.toString());
        if (!unicode.isEmpty() && (plausible || countNonAscii(unicode) > countNonAscii(other))) {
            return new Reading(mixture.toString(), UTF_8, Basis.MIXTURE);
        }
        return new Reading(
                Encodings.asWestern(bytes),
                Encodings.WINDOWS_1252,
                plausible ? Basis.PLAUSIBLE_GUESS : Basis.DOUBTFUL_GUESS);
    }

    private static long countNonAscii(CharSequence text) {
        return text.chars().filter(c -> c >= 0x80).count();
    }
}
