package org.wxosgi.generator.spec;

/** A piece of a spec's text. */
public record Token(Kind kind, String text, Location at, int lastLine) {
    /** How the parser took the text. */
    public enum Kind {
        /** A word of the spec language, a name, or one character of punctuation. */
        WORD,
        /** C++, such as a default or a condition. */
        EXPRESSION,
        /** The code between a pair of braces. */
        BLOCK,
        /** From its slashes to the end of the line. */
        COMMENT
    }

    public boolean is(String word) {
        return kind == Kind.WORD && text.equals(word);
    }

    public boolean isComment() {
        return kind == Kind.COMMENT;
    }

    public boolean isDoc() {
        return isComment() && text.startsWith("///");
    }

    /** Whether an empty line lies between this token and the next one. */
    public boolean isApartFrom(Token next) {
        return next.at.line() > lastLine + 1;
    }
}
