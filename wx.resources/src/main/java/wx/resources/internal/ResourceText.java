package wx.resources.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wx.core.support.IoFailures;
import wx.core.support.TextDecoding;
import wx.resources.ResourceException;

/** Decodes a resource file, however it was saved. */
public final class ResourceText {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)[\"']");

    private ResourceText() {}

    static String of(Origin origin) {
        try {
            return decode(origin.read(), origin.name());
        } catch (IOException e) {
            throw IoFailures.of("Cannot read " + origin.name(), e);
        }
    }

    /** Without a byte-order mark, and with line feeds as the only line ends. */
    public static String decode(byte[] bytes, String file) {
        String text = decodeCharacters(bytes, file);
        return TextDecoding.withLineFeeds(text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    /** A few bytes in UTF-8 or, failing that, in Windows-1252. */
    public static String decodeFragment(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, WINDOWS_1252);
    }

    private static String decodeCharacters(byte[] bytes, String file) {
        String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            throw new ResourceException(file, 0, 0, "this is a zip archive; unpack it, and open the files inside");
        }
        Optional<Charset> wide = TextDecoding.wideCharsetOf(bytes);
        if (wide.isPresent()) {
            return new String(bytes, wide.get());
        }
        try {
            // Before the declaration, since editors re-encode a file and leave that as it was.
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, legacyCharset(start, file));
        }
    }

    private static Charset legacyCharset(String start, String file) {
        Matcher declared = DECLARED.matcher(start);
        if (!declared.lookingAt() || declared.group(1).matches("(?i)utf.*|.*ascii|iso-8859-1|latin-?1")) {
            return WINDOWS_1252;
        }
        if (!Charset.isSupported(declared.group(1))) {
            throw new ResourceException(file, 1, 0, "unknown encoding " + declared.group(1) + "; save it as UTF-8");
        }
        return Charset.forName(declared.group(1));
    }
}
