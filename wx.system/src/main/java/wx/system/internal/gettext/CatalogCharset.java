package wx.system.internal.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes texts in the charset that a catalog's header names. Java lacks some of gettext's, and maps others otherwise. */
final class CatalogCharset {
    private static final Pattern NAMED = Pattern.compile("charset=([^ \\t\\r\\n;]*)");
    // The second is the placeholder of a template.
    private static final Pattern MEANS_UTF8 = Pattern.compile("(?i)UTF-?8|CHARSET|");
    private static final Pattern WELL_FORMED = Pattern.compile("\\w[\\w.:-]{0,39}");

    private CatalogCharset() {}

    /** The result is empty for each text that is not valid in the charset. */
    static List<Optional<String>> decode(String header, List<byte[]> texts) throws IOException {
        Matcher named = NAMED.matcher(header);
        String charset = named.find() ? named.group(1) : "";
        if (MEANS_UTF8.matcher(charset).matches()) {
            return texts.stream().map(CatalogCharset::fromUtf8).toList();
        }
        // A converter holds a letter back until it sees that no accent follows, so each text gets a line end.
        List<byte[]> lines = texts.stream().map(CatalogCharset::withLineEnd).toList();
        Optional<List<String>> decoded =
                WELL_FORMED.matcher(charset).matches() ? CharsetNative.decode(charset, lines) : Optional.empty();
        return decoded
                .orElseThrow(() -> new IOException("its header names the unknown charset \"" + charset + "\""))
                .stream()
                .map(line -> Optional.of(line)
                        .filter(whole -> whole.endsWith("\n"))
                        .map(whole -> whole.substring(0, whole.length() - 1)))
                .toList();
    }

    private static byte[] withLineEnd(byte[] text) {
        byte[] line = Arrays.copyOf(text, text.length + 1);
        line[text.length] = '\n';
        return line;
    }

    private static Optional<String> fromUtf8(byte[] text) {
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(text)).toString());
        } catch (CharacterCodingException invalid) {
            return Optional.empty();
        }
    }
}
