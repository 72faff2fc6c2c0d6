package wx.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** A text file as it was saved: its text, and what it takes to save it the same way again. */
public record TextDecoding(String text, Charset charset, boolean byteOrderMark, String lineEnd) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String MARK = "\uFEFF";
    private static final char REPLACEMENT = '\uFFFD';
    private static final int LARGEST_FILE = 64 << 20;

    /** Reads a file as {@link #decode} does. */
    public static TextDecoding read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
            if (bytes.length > LARGEST_FILE) {
                throw new IOException("it is larger than 64 MB");
            }
            return decode(bytes);
        }
    }

    /** Takes UTF-8, UTF-16 and UTF-32, and anything else as Western European. Lines of the text end in line feeds. */
    public static TextDecoding decode(byte[] bytes) throws IOException {
        Charset charset = charsetOf(bytes);
        String raw = strictly(bytes, charset)
                .orElseThrow(() -> new IOException("it starts as " + charset + ", but is cut off or damaged"));
        if (raw.indexOf(0) >= 0) {
            throw new IOException("it is not a text file: it has a zero byte");
        }
        if (!charset.name().startsWith("UTF")) {
            refuseDamagedUtf8(bytes);
        }
        boolean marked = raw.startsWith(MARK);
        String lineEnd = raw.contains("\r\n") ? "\r\n" : raw.contains("\r") ? "\r" : "\n";
        String text = withLineFeeds(raw.substring(marked ? 1 : 0));
        return new TextDecoding(text, charset, marked, lineEnd);
    }

    /** Makes line feeds the only line ends. */
    public static String withLineFeeds(String text) {
        // The first comes of converting line ends twice.
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Another text, saved as this one was; in UTF-8 if the old encoding lacks one of its characters. */
    public byte[] encode(String newText) {
        String raw = (byteOrderMark ? MARK : "") + newText.replace("\n", lineEnd);
        return raw.getBytes(charset.newEncoder().canEncode(raw) ? charset : UTF_8);
    }

    /** The form of UTF-16 or UTF-32 that a byte-order mark or the first character's zero bytes show. */
    public static Optional<Charset> wideCharsetOf(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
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

    private static Charset charsetOf(byte[] bytes) {
        boolean markedUtf8 = bytes.length >= 3 && new String(bytes, 0, 3, UTF_8).equals(MARK);
        return wideCharsetOf(bytes)
                .or(() -> Stream.of(UTF_8, WINDOWS_1252)
                        .filter(charset ->
                                markedUtf8 || strictly(bytes, charset).isPresent())
                        .findFirst())
                .orElse(StandardCharsets.ISO_8859_1);
    }

    /** Other encodings hardly ever form UTF-8's sequences by chance, so a file with many of them is no such file. */
    private static void refuseDamagedUtf8(byte[] bytes) throws IOException {
        String text = new String(bytes, UTF_8);
        long malformed = text.chars().filter(c -> c == REPLACEMENT).count();
        if (text.chars().filter(c -> c >= 0x80 && c != REPLACEMENT).count() >= malformed) {
            long line = text.substring(0, text.indexOf(REPLACEMENT) + 1).lines().count();
            throw new IOException("it is UTF-8, but line " + line + " has a byte of another encoding; retype it");
        }
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            // The UTF-32 decoders alone drop the mark.
            boolean dropped = charset.name().startsWith("UTF-32") && text.getBytes(charset).length < bytes.length;
            return Optional.of(dropped ? MARK + text : text);
        } catch (CharacterCodingException malformed) {
            return Optional.empty();
        }
    }
}
