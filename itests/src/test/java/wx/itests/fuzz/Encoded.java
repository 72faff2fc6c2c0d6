package wx.itests.fuzz;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the text formats share: seeds in several encodings, and an encoding that a caller might name. */
final class Encoded {
    /** Byte-order marks, halves of characters, and what editors leave behind. */
    static final List<String> TOKENS = List.of(
            "\u00EF\u00BB\u00BF",
            "\u00FF\u00FE",
            "\u0095\\",
            "\u00C3",
            "\u00C3\u00A9",
            "\u00E3\u0080\u0080",
            "\u00E9",
            "\u0081",
            "\u00ED\u00A0\u0080",
            "\r",
            "\n",
            "\r\n",
            "\0",
            "\032",
            "\t",
            " ");

    private static final List<Charset> NAMED = Stream.of("windows-1251", "Shift_JIS", "GBK", "UTF-16", "ISO-2022-JP")
            .map(Charset::forName)
            .toList();

    private Encoded() {}

    /** Mostly UTF-8, which more changes leave readable. */
    static List<byte[]> seedsOf(String... texts) {
        return Stream.of(texts)
                .flatMap(text -> Stream.of("UTF-8", "UTF-8", "UTF-8", "windows-1252", "UTF-16LE", "UTF-32BE")
                        .map(name -> text.getBytes(Charset.forName(name))))
                .toList();
    }

    /** None for a seed, which must not be refused, and for most other inputs. */
    static Optional<Charset> nameFor(byte[] input, List<byte[]> seeds) {
        int choice = Math.floorMod(Arrays.hashCode(input), 4 * NAMED.size());
        return choice >= NAMED.size() || seeds.stream().anyMatch(seed -> Arrays.equals(seed, input))
                ? Optional.empty()
                : Optional.of(NAMED.get(choice));
    }

    static List<String> withTokens(String... more) {
        return Stream.concat(TOKENS.stream(), Stream.of(more)).toList();
    }
}
