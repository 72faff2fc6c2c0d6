package wx.core.support;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells Western European text from what other encodings turn into when they are read as Windows-1252. Detectors of
 * encodings need more text than the one or two words that a settings file may have.
 */
public final class WesternText {
    /** German, Danish and Swedish, whose few letters are often listed, and hardly spell a word of another script. */
    private static final List<String> SMALL_ALPHABETS = List.of("äöüß", "æøå", "åäö");
    /** German and Dutch, French, Spanish and Catalan, Portuguese, Italian, Nordic, Icelandic, Finnish and Estonian. */
    private static final List<String> ALPHABETS = List.of(
            "äöüßéèëï",
            "àâæçéèêëîïôœùûüÿ",
            "áàçéèíïñóòúü",
            "áàâãçéêíóôõúü",
            "àèéìòù",
            "æøåäöéèòóô",
            "áðéíóúýþæöø",
            "äöõüšž");

    private static final String OPENING = "«»“„‘‚‹¿¡°µ€£§±©•…–—";
    private static final String CLOSING = "»«”“’‘›…™®©²³°ºª€–—";
    private static final Pattern JOINTS = Pattern.compile("[’‘´–—·…×\u00AD]");
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z[^\\x00-\\x7F\u00A0]]++");
    /** The second byte of many Japanese and Chinese characters looks like one of these. */
    private static final Pattern SECOND_BYTE = Pattern.compile("[^”“…€»][\\\\@^`{}~]");
    /** A long text may have some odd names. */
    private static final int WORDS_FOR_AN_ODD_ONE = 20;

    private WesternText() {}

    public static boolean isPlausible(String text) {
        long words = 0;
        long odd = 0;
        Matcher secondByte = SECOND_BYTE.matcher(text);
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String word = token.group();
            if (!isAscii(word)) {
                words++;
                boolean fits = word.length() == 1
                        ? !secondByte.region(token.start(), text.length()).lookingAt()
                        : isWord(word);
                odd += fits ? 0 : 1;
            }
        }
        return odd * WORDS_FOR_AN_ODD_ONE <= words;
    }

    static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }

    private static boolean isWord(String token) {
        if (token.chars().allMatch(c -> c >= 0x80)) {
            boolean isRule = token.length() > 2 && token.chars().distinct().count() == 1;
            return isRule || isSpelledIn(SMALL_ALPHABETS, token) || token.matches("[«„“]?[.…]?[»“”]");
        }
        int start = 0;
        int end = token.length();
        while (OPENING.indexOf(token.charAt(start)) >= 0) {
            start++;
        }
        while (CLOSING.indexOf(token.charAt(end - 1)) >= 0) {
            end--;
        }
        return Arrays.stream(JOINTS.split(token.substring(start, end))).allMatch(part -> isSpelledIn(ALPHABETS, part));
    }

    private static boolean isSpelledIn(List<String> alphabets, String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return alphabets.stream().anyMatch(letters -> lower.chars().allMatch(c -> c < 0x80 || letters.indexOf(c) >= 0));
    }
}
