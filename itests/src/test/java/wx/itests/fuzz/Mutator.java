package wx.itests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes one input of another. It holds bytes as the characters of ISO 8859-1, so that patterns apply to them. */
final class Mutator {
    private static final int LONGEST = 1 << 18;
    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+");
    private static final Pattern LINE = Pattern.compile("[^\n]++\n?");
    private static final long[] EDGES = {
        0, 1, 1 << 7, 1 << 8, 1000, 10_000, 1 << 15, 1 << 16, 100_000, 1 << 24, 1L << 31, 1L << 32, Long.MAX_VALUE
    };

    private record Span(int start, int end) {}

    private final RandomGenerator random;
    private final List<byte[]> seeds;
    private final List<String> tokens;

    Mutator(long seed, List<byte[]> seeds, List<String> tokens) {
        this.random = new SplittableRandom(seed);
        this.seeds = seeds;
        this.tokens = tokens;
    }

    RandomGenerator random() {
        return random;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A small number, or one beside a likely limit. */
    long number() {
        long size = random.nextInt(3) == 0
                ? random.nextInt(20)
                : EDGES[random.nextInt(EDGES.length)] + random.nextInt(-1, 2);
        return random.nextInt(5) == 0 ? -size : size;
    }

    /** Makes from one to eight changes, mostly few. */
    byte[] mutate(byte[] input) {
        var text = new StringBuilder(new String(input, ISO_8859_1));
        for (int left = 1 + random.nextInt(1 << random.nextInt(4)); left > 0; left--) {
            change(text);
            text.setLength(Math.min(text.length(), LONGEST));
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private void change(StringBuilder text) {
        int at = random.nextInt(text.length() + 1);
        switch (random.nextInt(14)) {
            case 0 -> text.replace(at, at + 1, String.valueOf((char) random.nextInt(256)));
            case 1 -> text.insert(at, (char) random.nextInt(256));
            case 2 -> text.replace(at & ~3, (at & ~3) + 4, binaryNumber());
            case 3 -> replace(text, anySpan(text), "");
            case 4 -> text.setLength(random.nextBoolean() ? at : Math.max(0, text.length() - 1));
            case 5 -> text.insert(at, pick(tokens));
            case 6 -> text.insert(match(WORD, text).end(), pick(tokens));
            case 7 -> replace(text, match(WORD, text), pick(tokens));
            case 8, 9 -> replace(text, match(NUMBER, text), String.valueOf(number()));
            case 10 -> text.insert(at, many(pick(tokens)));
            case 11 -> {
                Span span = anySpan(text);
                text.insert(span.end(), many(text.substring(span.start(), span.end())));
            }
            default -> {
                String other = new String(pick(seeds), ISO_8859_1);
                Span span = anySpan(other);
                text.insert(anySpan(text).start(), other, span.start(), span.end());
            }
        }
    }

    private String many(String piece) {
        int times = 1 + random.nextInt(1 << random.nextInt(15));
        return piece.repeat(Math.min(times, LONGEST / (piece.length() + 1)));
    }

    private String binaryNumber() {
        ByteOrder order = random.nextBoolean() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        return new String(
                ByteBuffer.allocate(4).order(order).putInt((int) number()).array(), ISO_8859_1);
    }

    private Span anySpan(CharSequence text) {
        return switch (random.nextInt(3)) {
            case 0 -> match(WORD, text);
            case 1 -> match(LINE, text);
            default -> someBytes(text);
        };
    }

    private Span match(Pattern pattern, CharSequence text) {
        List<MatchResult> matches = pattern.matcher(text).results().limit(2000).toList();
        if (matches.isEmpty()) {
            return someBytes(text);
        }
        MatchResult match = pick(matches);
        return new Span(match.start(), match.end());
    }

    private Span someBytes(CharSequence text) {
        int start = random.nextInt(text.length() + 1);
        return new Span(start, Math.min(text.length(), start + 1 + random.nextInt(1 << random.nextInt(7))));
    }

    private static void replace(StringBuilder text, Span span, String replacement) {
        text.replace(span.start(), span.end(), replacement);
    }
}
