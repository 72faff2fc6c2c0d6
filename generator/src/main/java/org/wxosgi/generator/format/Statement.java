package org.wxosgi.generator.format;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wxosgi.generator.spec.Token;

/**
 * A declaration or a member, with the comments that go where it goes.
 *
 * @param comments those above it
 * @param tokens up to its semicolon, its block or its members; none for comments that stand alone
 * @param members what it has between braces
 * @param remark the comment at the end of its last line
 */
record Statement(
        List<Token> comments,
        List<Token> tokens,
        @Nullable List<Statement> members,
        @Nullable Token remark) {

    static Statement ofComments(List<Token> comments) {
        return new Statement(comments, List.of(), null, null);
    }

    /** Its first word, or nothing. */
    String keyword() {
        return tokens.isEmpty() ? "" : tokens.get(0).text();
    }

    /** The code in braces that ends it. */
    @Nullable
    Token block() {
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        return last != null && last.kind() == Token.Kind.BLOCK ? last : null;
    }

    boolean hasCommentsAround() {
        return !comments.isEmpty() || remark != null;
    }

    Stream<Statement> withMembers() {
        return Stream.concat(Stream.of(this), Stream.ofNullable(members).flatMap(List::stream));
    }
}
