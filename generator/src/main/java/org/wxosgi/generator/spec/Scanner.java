package org.wxosgi.generator.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the words and the embedded code of a spec, and counts its lines. */
final class Scanner {
    private final String file;
    private final String text;
    private final List<String> docLines = new ArrayList<>();
    private final List<Token> tokens = new ArrayList<>();
    private int position;
    private int line = 1;

    Scanner(String file, String text) {
        this.file = file;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n').replaceFirst("^\uFEFF", "");
    }

    /** All that has been read, comments included. */
    List<Token> tokens() {
        return tokens;
    }

    /** Where the next token is. */
    Location here() {
        skipBlanks();
        return new Location(file, line);
    }

    boolean atEnd() {
        skipBlanks();
        return position == text.length();
    }

    /** The {@code ///} lines before the next token. */
    String doc() {
        skipBlanks();
        String doc = String.join("\n", docLines);
        docLines.clear();
        return doc;
    }

    /** The next word, such as {@code std::string} or {@code wx.core}, or one character of punctuation. */
    String peek() {
        if (atEnd()) {
            return "";
        }
        int end = position;
        while (end < text.length()) {
            if (Character.isJavaIdentifierPart(text.charAt(end)) || text.charAt(end) == '.') {
                end++;
            } else if (text.startsWith("::", end)) {
                end += 2;
            } else {
                break;
            }
        }
        return text.substring(position, Math.max(end, position + 1));
    }

    /** Whether the next token is followed at once by an opening parenthesis. */
    boolean atCall() {
        int length = peek().length();
        return text.startsWith("(", position + length);
    }

    boolean accept(String token) {
        boolean found = peek().equals(token);
        if (found) {
            pass(token);
        }
        return found;
    }

    void expect(String token) {
        // What is missing at the end of a line is reported on that line.
        var before = new Location(
                file, line - (int) trailingBlanks().filter(c -> c == '\n').count());
        if (!accept(token)) {
            throw before.error("expected \"" + token + "\", but found " + describeNext());
        }
    }

    String word(String what) {
        String token = peek();
        if (token.isEmpty() || !Character.isJavaIdentifierStart(token.charAt(0))) {
            throw unexpected(what);
        }
        pass(token);
        return token;
    }

    SpecException unexpected(String expected) {
        return here().error("expected " + expected + ", but found " + describeNext());
    }

    /** What stands between a pair of braces. */
    Code block() {
        Location at = here();
        expect("{");
        String body = balanced("}", at);
        position++;
        // The block takes the place of its opening brace.
        tokens.set(tokens.size() - 1, new Token(Token.Kind.BLOCK, body, at, line));
        return new Code(body, at);
    }

    /** Code up to, but without, one of the given characters outside brackets. */
    String expression(String terminators) {
        Location at = here();
        String code = balanced(terminators, at).strip();
        if (code.isEmpty()) {
            throw unexpected("an expression");
        }
        tokens.add(new Token(Token.Kind.EXPRESSION, code, at, line));
        return code;
    }

    private void pass(String token) {
        tokens.add(new Token(Token.Kind.WORD, token, new Location(file, line), line));
        position += token.length();
    }

    private String balanced(String terminators, Location at) {
        int start = position;
        int depth = 0;
        while (position < text.length()) {
            char c = text.charAt(position);
            if (depth == 0 && terminators.indexOf(c) >= 0) {
                return text.substring(start, position);
            } else if (c == '"' || c == '\'') {
                skipLiteral(c);
            } else if (text.startsWith("//", position)) {
                skipPast("\n");
            } else if (text.startsWith("/*", position)) {
                skipPast("*/");
            } else {
                depth += "({[".indexOf(c) >= 0 ? 1 : ")}]".indexOf(c) >= 0 ? -1 : 0;
                step();
            }
        }
        throw at.error("the code that starts here has unbalanced brackets, or no end");
    }

    private void skipLiteral(char quote) {
        var at = new Location(file, line);
        position++;
        while (position < text.length() && text.charAt(position) != quote && text.charAt(position) != '\n') {
            position += text.charAt(position) == '\\' ? 2 : 1;
        }
        if (position >= text.length() || text.charAt(position) != quote) {
            throw at.error("a literal is not closed");
        }
        position++;
    }

    private void skipBlanks() {
        while (position < text.length()) {
            if (text.startsWith("//", position)) {
                int start = position;
                var at = new Location(file, line);
                skipPast("\n");
                tokens.add(new Token(
                        Token.Kind.COMMENT, text.substring(start, position).strip(), at, at.line()));
                if (text.startsWith("///", start)) {
                    docLines.add(text.substring(start + 3, position).strip());
                }
            } else if (Character.isWhitespace(text.charAt(position))) {
                step();
            } else {
                return;
            }
        }
    }

    private void skipPast(String end) {
        int found = text.indexOf(end, position + 2);
        int stop = found < 0 ? text.length() : found + end.length();
        while (position < stop) {
            step();
        }
    }

    private void step() {
        line += text.charAt(position++) == '\n' ? 1 : 0;
    }

    private IntStream trailingBlanks() {
        return IntStream.iterate(position - 1, i -> i >= 0 && Character.isWhitespace(text.charAt(i)), i -> i - 1)
                .map(text::charAt);
    }

    private String describeNext() {
        return atEnd() ? "the end of the file" : "\"" + peek() + "\"";
    }
}
