package org.wxosgi.generator.format;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wxosgi.generator.spec.Token;

/** Puts the spaces between the tokens of a statement, and ranks them as places for a break. */
final class Spacing {
    private static final Set<String> NO_SPACE_BEFORE = Set.of(",", ";", "(", ")", "<", ">", "*", "&", "?");
    private static final Set<String> LONG_CLAUSES = Set.of("require", "state", "index", "throws", "allows");
    private static final Set<String> SHORT_CLAUSES = Set.of("as", "returns", "with", "window");

    /** From the loosest. Code is broken after these, before it is broken at any other space in the same brackets. */
    private static final List<String> OPERATORS = List.of(",", "?", ":", "||", "&&", "<<", "+");

    private static final Pattern CODE_PART = Pattern.compile(
            "(?<space>\\s*)(?:(?<comment>//[^\n]*)|/\\*.*?\\*/|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+'"
                    + "|\\|\\||&&|<<|\\S)",
            Pattern.DOTALL);

    private final Line line = new Line();
    private @Nullable Token previous;
    private int parentheses;
    private boolean hasClosedParenthesis;

    private Spacing() {}

    /** A block among the tokens is a template of a type map, which is an expression. */
    static Line of(List<Token> tokens) {
        var spacing = new Spacing();
        tokens.forEach(spacing::add);
        return spacing.line;
    }

    private void add(Token token) {
        if (token.isComment()) {
            line.addComment(
                    token.text(),
                    token.isDoc()
                            || previous == null
                            || previous.lastLine() < token.at().line());
            return;
        }
        if (previous != null) {
            separate(previous, token);
        }
        switch (token.kind()) {
            case BLOCK -> {
                line.attach("{");
                addCode(token.text().strip());
                line.attach("}");
            }
            case EXPRESSION -> addCode(token.text());
            case WORD, COMMENT -> line.attach(token.text());
        }
        parentheses += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        hasClosedParenthesis |= token.is(")");
        previous = token;
    }

    private void separate(Token before, Token token) {
        boolean isWord = token.kind() == Token.Kind.WORD;
        if (before.is("(") || before.is("<") || (isWord && NO_SPACE_BEFORE.contains(token.text()))) {
            return;
        }
        boolean mayStartClause = isWord && parentheses == 0 && !before.is("as") && !before.is("returns");
        if (before.is(",")) {
            line.space(Line.ITEM + 1);
        } else if (mayStartClause
                && LONG_CLAUSES.contains(token.text())
                && (hasClosedParenthesis || token.is("allows"))) {
            line.space(Line.CLAUSE);
        } else if (mayStartClause && SHORT_CLAUSES.contains(token.text())) {
            line.space(Line.ITEM);
        } else {
            line.space();
        }
    }

    /** Spaces are neither added nor dropped, since a condition may be quoted in a message and a default in Javadoc. */
    private void addCode(String code) {
        int depth = 1;
        String last = "";
        for (Matcher part = CODE_PART.matcher(code); part.find(); ) {
            String space = part.group("space");
            String text = part.group().strip();
            if (part.group("comment") != null) {
                line.addComment(text, space.contains("\n"));
                continue;
            }
            if (!space.isEmpty()) {
                int looseness = OPERATORS.contains(last) ? OPERATORS.indexOf(last) : OPERATORS.size();
                line.space(Line.ITEM + depth * (OPERATORS.size() + 1) + looseness);
            }
            line.attach(text);
            depth += "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
            last = text;
        }
    }
}
