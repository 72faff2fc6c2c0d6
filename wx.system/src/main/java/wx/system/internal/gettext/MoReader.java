package wx.system.internal.gettext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a compiled catalog. wx trusts the offsets in one, needs a header, and knows only some plural rules. */
final class MoReader {
    static final int MAGIC = 0x950412de;
    static final int HEADER_BYTES = 28;
    static final int ROW_BYTES = 8;

    // Where the header has its fields. Those from SEGMENT_COUNT on came with the minor revision 1.
    private static final int REVISION = 4;
    private static final int COUNT = 8;
    private static final int ORIGINALS = 12;
    private static final int TRANSLATIONS = 16;
    private static final int SEGMENT_COUNT = 28;
    private static final int SEGMENTS = 32;
    private static final int SEGMENTED_COUNT = 36;
    private static final int SEGMENTED_ORIGINALS = 40;
    private static final int SEGMENTED_TRANSLATIONS = 44;

    private static final long LAST_SEGMENT = 0xffffffffL;
    private static final Pattern INTEGER_MACRO =
            Pattern.compile("PRI([diouxX])(?:(?:LEAST)?(?:8|16|32)|FAST8|((?:LEAST)?64|FAST(?:16|32|64)|MAX|PTR))");

    /** Each character stands for one byte. */
    private record Entry(String original, String translation) {}

    private final ByteBuffer file;
    // Entries that overlap could multiply the time and the memory that a file takes.
    private long allowance;

    private MoReader(byte[] bytes) {
        file = ByteBuffer.wrap(bytes);
        allowance = 4L * bytes.length;
    }

    static Catalog read(byte[] bytes, String source) throws IOException {
        List<Entry> entries = new MoReader(bytes).entries();
        String header = entries.stream()
                .filter(entry -> entry.original().isEmpty())
                .findFirst()
                .map(entry -> beforeZero(entry.translation()))
                .orElse("");
        List<byte[]> encoded = entries.stream()
                .flatMap(entry -> Stream.of(entry.original(), entry.translation()))
                .map(text -> text.getBytes(ISO_8859_1))
                .toList();
        List<Optional<String>> texts = CatalogCharset.decode(header, encoded);

        // As in gettext, an entry that cannot be decoded counts as missing.
        Map<String, List<String>> forms = new HashMap<>();
        for (int i = 0; i < texts.size(); i += 2) {
            Optional<String> original = texts.get(i);
            Optional<String> translation = texts.get(i + 1);
            if (original.isPresent() && translation.isPresent()) {
                forms.putIfAbsent(
                        beforeZero(original.get()), List.of(translation.get().split("\0", -1)));
            }
        }
        return new Catalog(source, forms, PluralRule.of(header));
    }

    private List<Entry> entries() throws IOException {
        if (file.capacity() < HEADER_BYTES
                || (file.getInt(0) != MAGIC
                        && file.order(ByteOrder.LITTLE_ENDIAN).getInt(0) != MAGIC)) {
            throw new IOException("it is not a compiled catalog; msgfmt makes one from a .po file");
        }
        long revision = word(REVISION);
        if (revision >> 16 > 1) {
            throw new IOException("its format has the unknown revision " + (revision >> 16));
        }
        List<Entry> entries = new ArrayList<>();
        for (long i = 0; i < word(COUNT); i++) {
            entries.add(new Entry(string(word(ORIGINALS) + i * ROW_BYTES), string(word(TRANSLATIONS) + i * ROW_BYTES)));
        }
        for (long i = 0; (revision & 0xffff) != 0 && i < word(SEGMENTED_COUNT); i++) {
            Optional<String> original = segmented(word(word(SEGMENTED_ORIGINALS) + i * Integer.BYTES));
            Optional<String> translation = segmented(word(word(SEGMENTED_TRANSLATIONS) + i * Integer.BYTES));
            if (original.isPresent() && translation.isPresent()) {
                entries.add(new Entry(original.get(), translation.get()));
            }
        }
        return entries;
    }

    private String string(long row) throws IOException {
        return withoutTerminator(piece(word(row + Integer.BYTES), word(row) + 1));
    }

    /** A text with parts that depend on the system, such as {@code %<PRIu64>}; empty if one of those is unknown. */
    private Optional<String> segmented(long description) throws IOException {
        var text = new StringBuilder();
        long offset = word(description);
        for (long row = description + Integer.BYTES; ; row += ROW_BYTES) {
            text.append(piece(offset, word(row)));
            offset += word(row);
            long segment = word(row + Integer.BYTES);
            if (segment == LAST_SEGMENT) {
                return Optional.of(withoutTerminator(text.toString()));
            }
            require(segment < word(SEGMENT_COUNT));
            long name = word(SEGMENTS) + segment * ROW_BYTES;
            Optional<String> value = valueOfSegment(withoutTerminator(piece(word(name + Integer.BYTES), word(name))));
            if (value.isEmpty()) {
                return Optional.empty();
            }
            text.append(value.get());
        }
    }

    // As in the C library of a 64-bit Linux.
    private static Optional<String> valueOfSegment(String name) {
        Matcher macro = INTEGER_MACRO.matcher(name);
        return macro.matches()
                ? Optional.of((macro.group(2) == null ? "" : "l") + macro.group(1))
                : Optional.of(name).filter("I"::equals);
    }

    private String piece(long offset, long length) throws IOException {
        allowance -= Math.max(length, 1);
        require(offset + length <= file.capacity() && allowance >= 0);
        return new String(file.array(), (int) offset, (int) length, ISO_8859_1);
    }

    private long word(long offset) throws IOException {
        require(offset + Integer.BYTES <= file.capacity());
        return Integer.toUnsignedLong(file.getInt((int) offset));
    }

    private static String withoutTerminator(String text) throws IOException {
        require(text.endsWith("\0"));
        return text.substring(0, text.length() - 1);
    }

    private static String beforeZero(String text) {
        return text.split("\0", 2)[0];
    }

    private static void require(boolean holds) throws IOException {
        if (!holds) {
            throw new IOException("it is cut off or damaged");
        }
    }
}
