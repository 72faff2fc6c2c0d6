package wx.core.support;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import wx.core.internal.settings.Settings;

/** The encodings that users name, and the one that is taken where they name none. */
public final class Encodings {
    public static final String HOW_TO_NAME =
            "name its encoding with --encoding, the setting wx.encoding or a Charset in the call, or save it as UTF-8";

    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private Encodings() {}

    /** Takes Java's names, except that the East Asian code pages are those of Windows, not IBM's of the same number. */
    public static Charset named(String name) {
        try {
            return Charset.forName(name.replaceFirst("(?i)^cp(874|932|949|950)$", "ms$1"));
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is no known encoding, such as windows-1251, GBK, Shift_JIS or EUC-KR", unknown);
        }
    }

    /** That of the setting {@code wx.encoding}. */
    public static Optional<Charset> configured() throws IOException {
        String name = Settings.encoding();
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(named(name));
        } catch (IllegalArgumentException e) {
            throw new IOException("the setting wx.encoding is wrong: " + e.getMessage(), e);
        }
    }

    /** Windows-1252, with a control character for each of the five bytes that it lacks, so that none is lost. */
    public static String asWestern(byte[] bytes) {
        char[] text = new String(bytes, WINDOWS_1252).toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] == '\uFFFD' ? (char) (bytes[i] & 0xFF) : text[i];
        }
        return new String(text);
    }

    /** Empty unless all bytes are valid. A byte-order mark stays. */
    public static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            // The UTF-32 decoders alone drop the mark.
            boolean dropped = charset.name().matches("UTF-32.E") && text.getBytes(charset).length < bytes.length;
            return Optional.of(dropped ? "\uFEFF" + text : text);
        } catch (CharacterCodingException malformed) {
            return Optional.empty();
        }
    }

    /** With any stray bytes as Western European. Empty unless there are fewer of those than of UTF-8's sequences. */
    static Optional<String> asMostlyUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        String western = asWestern(bytes);
        long strays = 0;
        for (; decoder.decode(rest, text, true).isError(); strays++) {
            text.put(western.charAt(rest.position()));
            rest.position(rest.position() + 1);
        }
        long sequences = text.flip().chars().filter(c -> c >= 0x80).count() - strays;
        return sequences > strays ? Optional.of(text.toString()) : Optional.empty();
    }

    static long lineOfFirstInvalid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer valid = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        decoder.decode(ByteBuffer.wrap(bytes), valid, true);
        return (valid.flip() + "?").lines().count();
    }
}
