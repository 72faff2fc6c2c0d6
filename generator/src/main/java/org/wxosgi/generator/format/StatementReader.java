package org.wxosgi.generator.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.wxosgi.generator.spec.SpecParser;
import org.wxosgi.generator.spec.Token;

/** Groups the tokens of a spec, which the parser has found to be in order, into statements. */
final class StatementReader {
    private final Deque<Token> rest;

    private StatementReader(List<Token> tokens) {
        rest = new ArrayDeque<>(tokens);
    }

    static List<Statement> read(String file, String text) {
        return new StatementReader(SpecParser.tokens(file, text)).statements();
    }

    private List<Statement> statements() {
        List<Statement> statements = new ArrayList<>();
        while (!atEnd()) {
            List<Token> comments = takeWhile(Token::isComment);
            statements.add(atEnd() ? Statement.ofComments(comments) : statement(comments));
        }
        return statements;
    }

    private Statement statement(List<Token> comments) {
        List<Token> tokens = takeWhile(token -> !token.is(";") && !token.is("{") && token.kind() != Token.Kind.BLOCK);
        Token end = rest.remove();
        List<Statement> members = null;
        if (end.is("{")) {
            members = tokens.get(0).is("enum") ? enumConstants() : statements();
            end = rest.remove();
        } else {
            tokens.add(end);
        }
        Token next = rest.peek();
        // Wherever it stands, a doc is about what follows it.
        boolean hasRemark =
                next != null && next.isComment() && !next.isDoc() && next.at().line() == end.lastLine();
        return new Statement(comments, tokens, members, hasRemark ? rest.remove() : null);
    }

    /** They are one statement, since they share lines and keep their order. */
    private List<Statement> enumConstants() {
        List<Token> tokens = takeWhile(token -> !token.is("}"));
        return tokens.isEmpty() ? List.of() : List.of(new Statement(List.of(), tokens, null, null));
    }

    private boolean atEnd() {
        return rest.isEmpty() || rest.element().is("}");
    }

    private List<Token> takeWhile(Predicate<Token> wanted) {
        List<Token> tokens = new ArrayList<>();
        while (!rest.isEmpty() && wanted.test(rest.element())) {
            tokens.add(rest.remove());
        }
        return tokens;
    }
}
