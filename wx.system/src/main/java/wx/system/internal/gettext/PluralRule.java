package wx.system.internal.gettext;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Chooses the plural form for a count. A rule is an expression of C in unsigned 64-bit numbers. It is kept in postfix
 * order, so that no nesting can exhaust the stack.
 */
final class PluralRule {
    private static final int LONGEST = 10_000;
    private static final Pattern FORM_COUNT = Pattern.compile("nplurals=\\s*(\\d*)");
    private static final Pattern EXPRESSION = Pattern.compile("plural=([^;\\n]*)");
    private static final Pattern TOKEN = Pattern.compile("\\d+|[=!<>]=|&&|\\|\\||[^ \\t]");

    /** Replaces its operands on the stack with its result. */
    private interface Step {
        void run(Deque<Long> stack, long count);
    }

    private record Operator(int precedence, Step step) {}

    private static final Operator NOT = new Operator(8, (stack, count) -> stack.push(truth(stack.pop() == 0)));
    private static final Operator CHOICE = new Operator(1, (stack, count) -> {
        long otherwise = stack.pop();
        long then = stack.pop();
        stack.push(stack.pop() != 0 ? then : otherwise);
    });
    // These two wait for their other halves, and never run.
    private static final Operator PARENTHESIS = new Operator(0, (stack, count) -> {});
    private static final Operator QUESTION = new Operator(-1, (stack, count) -> {});

    // A division by zero ends a program that uses gettext, so any result will do. This one spares us short circuits.
    private static final Map<String, Operator> BINARY = Map.ofEntries(
            binary("||", 2, (a, b) -> truth(a != 0 || b != 0)),
            binary("&&", 3, (a, b) -> truth(a != 0 && b != 0)),
            binary("==", 4, (a, b) -> truth(a == b)),
            binary("!=", 4, (a, b) -> truth(a != b)),
            binary("<", 5, (a, b) -> truth(Long.compareUnsigned(a, b) < 0)),
            binary("<=", 5, (a, b) -> truth(Long.compareUnsigned(a, b) <= 0)),
            binary(">", 5, (a, b) -> truth(Long.compareUnsigned(a, b) > 0)),
            binary(">=", 5, (a, b) -> truth(Long.compareUnsigned(a, b) >= 0)),
            binary("+", 6, (a, b) -> a + b),
            binary("-", 6, (a, b) -> a - b),
            binary("*", 7, (a, b) -> a * b),
            binary("/", 7, (a, b) -> b == 0 ? 0 : Long.divideUnsigned(a, b)),
            binary("%", 7, (a, b) -> b == 0 ? 0 : Long.remainderUnsigned(a, b)));

    private static final PluralRule ENGLISH =
            new PluralRule(2, compile("n != 1").orElseThrow());

    private final double formCount;
    private final List<Step> steps;

    private PluralRule(double formCount, List<Step> steps) {
        this.formCount = formCount;
        this.steps = steps;
    }

    /** As in gettext, a header with no rule or with a faulty one stands for the rule of English. */
    static PluralRule of(String header) throws IOException {
        Matcher count = FORM_COUNT.matcher(header);
        Matcher expression = EXPRESSION.matcher(header);
        if (!count.find() || count.group(1).isEmpty() || !expression.find()) {
            return ENGLISH;
        } else if (expression.group(1).length() > LONGEST) {
            throw new IOException("its plural rule has more than " + LONGEST + " characters");
        }
        return compile(expression.group(1))
                .map(steps -> new PluralRule(Double.parseDouble(count.group(1)), steps))
                .orElse(ENGLISH);
    }

    /** The first form stands in for one that the header or the entry does not have. */
    String choose(List<String> forms, int count) {
        Deque<Long> stack = new ArrayDeque<>();
        steps.forEach(step -> step.run(stack, count));
        long index = stack.pop();
        return forms.get(index >= 0 && index < formCount && index < forms.size() ? (int) index : 0);
    }

    private static Optional<List<Step>> compile(String expression) {
        List<Step> steps = new ArrayList<>();
        Deque<Operator> waiting = new ArrayDeque<>();
        boolean operandIsDue = true;
        for (Matcher tokens = TOKEN.matcher(expression); tokens.find(); ) {
            String token = tokens.group();
            if (!(operandIsDue ? takeOperand(token, waiting, steps) : takeOperator(token, waiting, steps))) {
                return Optional.empty();
            }
            operandIsDue = !(token.equals("n") || token.equals(")") || isNumber(token));
        }
        release(CHOICE.precedence(), waiting, steps);
        return operandIsDue || !waiting.isEmpty() ? Optional.empty() : Optional.of(steps);
    }

    private static boolean takeOperand(String token, Deque<Operator> waiting, List<Step> steps) {
        if (token.equals("n")) {
            steps.add((stack, count) -> stack.push(count));
        } else if (isNumber(token)) {
            long number = token.chars().asLongStream().reduce(0, (sum, digit) -> sum * 10 + digit - '0');
            steps.add((stack, count) -> stack.push(number));
        } else if (token.equals("!") || token.equals("(")) {
            waiting.push(token.equals("!") ? NOT : PARENTHESIS);
        } else {
            return false;
        }
        return true;
    }

    private static boolean takeOperator(String token, Deque<Operator> waiting, List<Step> steps) {
        Operator binary = BINARY.get(token);
        if (binary != null) {
            release(binary.precedence(), waiting, steps);
            waiting.push(binary);
            return true;
        } else if (token.equals("?")) {
            release(CHOICE.precedence() + 1, waiting, steps);
            waiting.push(QUESTION);
            return true;
        }
        release(CHOICE.precedence(), waiting, steps);
        Operator opening = waiting.poll();
        if (token.equals(":") && QUESTION.equals(opening)) {
            waiting.push(CHOICE);
            return true;
        }
        return token.equals(")") && PARENTHESIS.equals(opening);
    }

    private static void release(int precedence, Deque<Operator> waiting, List<Step> steps) {
        while (!waiting.isEmpty() && waiting.element().precedence() >= precedence) {
            steps.add(waiting.pop().step());
        }
    }

    private static Map.Entry<String, Operator> binary(String symbol, int precedence, LongBinaryOperator operation) {
        return Map.entry(symbol, new Operator(precedence, (stack, count) -> {
            long right = stack.pop();
            stack.push(operation.applyAsLong(stack.pop(), right));
        }));
    }

    private static boolean isNumber(String token) {
        return token.charAt(0) >= '0' && token.charAt(0) <= '9';
    }

    private static long truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
