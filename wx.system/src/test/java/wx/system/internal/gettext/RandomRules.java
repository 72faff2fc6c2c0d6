package wx.system.internal.gettext;

import java.util.List;
import java.util.Random;

/** Makes the headers of catalogs, with plural rules that are usual, odd or faulty. */
final class RandomRules {
    private static final List<String> OPERATORS =
            List.of("||", "&&", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", "%", "%", "+");
    private static final List<String> NUMBERS = List.of(
            "0", "1", "2", "3", "4", "10", "010", "100", "4294967296", "18446744073709551615", "18446744073709551618");
    private static final List<String> SLIPS =
            List.of("(", ")", "?", ":", "=", "&", "|", "!", "-", "n", "m", " 1", " ", ";", "\\r", "\\n");

    private final Random random;

    RandomRules(Random random) {
        this.random = random;
    }

    String header() {
        String count = "nplurals=" + (random.nextInt(4) > 0 ? "6" : pick(List.of("0", "1", "2", " 3", "x", "99")));
        String rule = "plural=" + rule();
        String charset = "Content-Type: text/plain; charset=UTF-8\\n";
        return switch (random.nextInt(16)) {
            case 0 -> charset;
            case 1 -> charset + "Plural-Forms: " + rule + ";\\n";
            case 2 -> charset + "Plural-Forms: " + rule + "; " + count + ";\\n";
            case 3 -> charset + "Plural-Forms: " + count + "; " + rule;
            case 4 -> "plural-forms:" + count + ";\\n" + rule + "\\n";
            default -> charset + "Plural-Forms: " + count + "; " + rule + ";\\n";
        };
    }

    private String rule() {
        var rule = new StringBuilder(random.nextBoolean() ? expression(4) : "(" + expression(4) + ") % 7");
        if (random.nextInt(5) == 0) {
            rule.insert(random.nextInt(rule.length() + 1), pick(SLIPS));
        }
        return rule.toString();
    }

    private String expression(int depth) {
        String space = pick(List.of("", " ", " ", "\t"));
        return switch (depth == 0 ? random.nextInt(2) : random.nextInt(1, 10)) {
            case 0 -> pick(NUMBERS);
            case 1 -> "n";
            case 2 -> "!" + expression(depth - 1);
            case 3 -> "(" + expression(depth - 1) + ")";
            case 4, 5 -> expression(depth - 1) + space + "?" + expression(depth - 1) + ":" + expression(depth - 1);
            default -> expression(depth - 1) + space + pick(OPERATORS) + space + expression(depth - 1);
        };
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
