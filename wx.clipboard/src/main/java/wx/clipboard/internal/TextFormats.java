package wx.clipboard.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wx.clipboard.ClipboardFormat;

/** The formats in which programs copy text: the targets of X11's conventions, and {@code text/plain}. */
final class TextFormats {
    private static final ClipboardFormat PLAIN_UTF8 = new ClipboardFormat("text/plain;charset=utf-8");
    private static final ClipboardFormat LATIN1 = new ClipboardFormat("STRING");
    private static final List<String> X11_TARGETS = List.of("UTF8_STRING", "COMPOUND_TEXT", "TEXT", "STRING");
    private static final Pattern PLAIN = Pattern.compile("(?i)text/plain *(;.*)?");
    private static final Pattern CHARSET = Pattern.compile("(?i); *charset=\"?(\\p{Alnum}[\\w.:+-]*)");

    private TextFormats() {}

    /** A character that Latin-1 lacks is a question mark there. */
    static Map<ClipboardFormat, byte[]> write(String text) {
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("text must not have a zero character");
        }
        byte[] utf8 = text.getBytes(UTF_8);
        Map<ClipboardFormat, byte[]> all = new LinkedHashMap<>();
        all.put(ClipboardFormat.TEXT, utf8);
        all.put(PLAIN_UTF8, utf8);
        all.put(LATIN1, text.getBytes(ISO_8859_1));
        return all;
    }

    /** The formats of text among those on offer, those that lose least first. */
    static List<ClipboardFormat> among(List<ClipboardFormat> offered) {
        return offered.stream()
                .filter(format ->
                        isOfX11(format) || PLAIN.matcher(format.name()).matches())
                .sorted(Comparator.comparingInt(TextFormats::rank))
                .toList();
    }

    static boolean isOfX11(ClipboardFormat format) {
        return X11_TARGETS.contains(format.name());
    }

    /** Reads {@code text/plain}, whose lines may end in CR LF. Without a known charset it is UTF-8 or else Latin-1. */
    static String readPlain(ClipboardFormat format, byte[] content) {
        String text = charsetOf(format)
                .filter(charset -> !charset.equals(UTF_8))
                .map(charset -> new String(content, charset))
                .orElseGet(() -> fromUtf8OrLatin1(content));
        return text.split("\0", 2)[0].replace("\r\n", "\n");
    }

    private static int rank(ClipboardFormat format) {
        if (isOfX11(format)) {
            return 2 * X11_TARGETS.indexOf(format.name());
        }
        boolean unicode =
                charsetOf(format).filter(charset -> charset.contains(UTF_8)).isPresent();
        return unicode ? 1 : 2 * X11_TARGETS.size() + (charsetOf(format).isPresent() ? 0 : 1);
    }

    private static Optional<Charset> charsetOf(ClipboardFormat format) {
        Matcher named = CHARSET.matcher(format.name());
        if (!named.find() || !Charset.isSupported(named.group(1))) {
            return Optional.empty();
        }
        // Without a byte order mark, programs mean the order of their machine, and Java means big-endian.
        Charset charset = Charset.forName(named.group(1));
        return Optional.of(charset.name().equals("UTF-16") ? Charset.forName("x-UTF-16LE-BOM") : charset);
    }

    private static String fromUtf8OrLatin1(byte[] content) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(content, ISO_8859_1);
        }
    }
}
