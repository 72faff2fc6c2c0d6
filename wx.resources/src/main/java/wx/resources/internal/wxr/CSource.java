package wx.resources.internal.wxr;

import java.io.ByteArrayOutputStream;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/** The outer layer of WXR: C declarations of strings, comments and preprocessor lines. */
final class CSource {
    private final SourceText source;
    private final String text;
    private final Function<byte[], String> escapes;
    private final ObjIntConsumer<String> directives;
    private final ClauseText clauses;
    private int position;

    /** The consumer gets each preprocessor line, without comments, and its offset. */
    CSource(SourceText source, Function<byte[], String> escapes, ObjIntConsumer<String> directives) {
        this.source = source;
        this.text = source.text();
        this.escapes = escapes;
        this.directives = directives;
        this.clauses = new ClauseText(source);
    }

    /** Whether the text starts like {@code dialog(}, rather than like C. */
    boolean holdsBareClauses() {
        skipBlanks(false);
        int start = position;
        skipWord();
        boolean word = position > start;
        skipBlanks(false);
        boolean bare = word && at('(');
        position = 0;
        return bare;
    }

    /** Joins the strings of all declarations, since a clause may be split over two. */
    ClauseText readDeclarations() {
        while (skipBlanks(true)) {
            if (!accept(';')) {
                declaration();
            }
        }
        return clauses;
    }

    /** For a header, which may hold any C. */
    void readDirectivesOnly() {
        while (skipBlanks(true)) {
            char c = text.charAt(position++);
            while ((c == '"' || c == '\'') && position < text.length() && !at('\n') && !accept(c)) {
                position += at('\\') ? 2 : 1;
            }
        }
    }

    private void declaration() {
        if (!Character.isJavaIdentifierStart(text.charAt(position))) {
            throw expected("a declaration such as static char *name = \"...\";");
        }
        while (skipBlanks(true) && !at('=') && !at(';')) {
            if (!skipWord() && !accept('*') && !accept('&') && !accept('[') && !accept(']')) {
                throw expected("\"=\"");
            }
        }
        if (accept(';')) {
            return;
        } else if (!accept('=')) {
            throw expected("\"=\"");
        }
        strings();
        // The run-time reader did without the last semicolon.
        if (skipBlanks(true) && !accept(';')) {
            throw expected("\";\" or another string");
        }
    }

    /** Adjacent literals, each perhaps with a prefix or inside a macro such as {@code wxT}. */
    private void strings() {
        int count = 0;
        int openMacros = 0;
        while (skipBlanks(true)) {
            int start = position;
            if (at('"')) {
                literal();
                count++;
            } else if (openMacros > 0 && accept(')')) {
                openMacros--;
            } else if (skipWord() && (at('"') || at('('))) {
                openMacros += accept('(') ? 1 : 0;
            } else {
                position = start;
                break;
            }
        }
        if (count == 0 || openMacros > 0) {
            throw expected(count == 0 ? "a string" : "\")\"");
        }
    }

    private void literal() {
        int start = position++;
        while (!accept('"')) {
            if (position >= text.length()) {
                throw source.error(start, "expected a quote to close the string that starts here");
            } else if (at('\\') && position + 1 < text.length()) {
                escape();
            } else {
                clauses.append(text.charAt(position), position++);
            }
        }
    }

    private void escape() {
        int start = position;
        if (skipContinuation() || byteEscapes()) {
            return;
        }
        char c = text.charAt(position + 1);
        position += 2;
        int known = "ntr\"'\\?".indexOf(c);
        if (c == '\'') {
            clauses.escapedApostrophes.set(clauses.text.length());
        } else if (known < 0) {
            // As the run-time reader did, which keeps Windows paths whole.
            clauses.append('\\', start);
        }
        clauses.append(known < 0 ? c : "\n\t\r\"'\\?".charAt(known), start);
    }

    /** A run of octal and hexadecimal escapes spells text in the file's encoding. */
    private boolean byteEscapes() {
        int start = position;
        var bytes = new ByteArrayOutputStream();
        while (at('\\')) {
            boolean hex = text.startsWith("x", position + 1);
            int first = position + (hex ? 2 : 1);
            int end = first;
            while (end < Math.min(text.length(), position + 4) && isDigit(text.charAt(end), hex ? 16 : 8)) {
                end++;
            }
            if (end == first) {
                break;
            }
            bytes.write(Integer.parseInt(text, first, end, hex ? 16 : 8));
            position = end;
        }
        if (position > start) {
            escapes.apply(bytes.toByteArray()).chars().forEach(c -> clauses.append((char) c, start));
        }
        return position > start;
    }

    private static boolean isDigit(char c, int radix) {
        return c < 128 && Character.digit(c, radix) >= 0;
    }

    /** False at the end of the text. */
    private boolean skipBlanks(boolean takeDirectives) {
        while (position < text.length()) {
            // DOS editors end a file with U+001A.
            if (Character.isWhitespace(text.charAt(position)) || at('\032')) {
                position++;
            } else if (takeDirectives && at('#')) {
                directive();
            } else if (!skipComment() && !skipContinuation()) {
                return true;
            }
        }
        return false;
    }

    private void directive() {
        int start = position++;
        var line = new StringBuilder();
        boolean quoted = false;
        while (position < text.length() && !at('\n')) {
            if (!quoted && skipComment()) {
                line.append(' ');
            } else if (!skipContinuation()) {
                quoted ^= at('"');
                line.append(text.charAt(position++));
            }
        }
        directives.accept(line.toString().strip(), start);
    }

    private boolean skipComment() {
        if (text.startsWith("//", position)) {
            int end = text.indexOf('\n', position);
            position = end < 0 ? text.length() : end;
            return true;
        } else if (text.startsWith("/*", position)) {
            int end = text.indexOf("*/", position + 2);
            if (end < 0) {
                throw source.error(position, "expected \"*/\" to close the comment that starts here");
            }
            position = end + 2;
            return true;
        }
        return false;
    }

    private boolean skipContinuation() {
        if (!at('\\')) {
            return false;
        }
        int end = position + 1;
        while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
            end++;
        }
        boolean continues = text.startsWith("\n", end);
        position = continues ? end + 1 : position;
        return continues;
    }

    private boolean skipWord() {
        int start = position;
        while (position < text.length() && (Character.isLetterOrDigit(text.charAt(position)) || at('_'))) {
            position++;
        }
        return position > start;
    }

    private boolean at(char c) {
        return position < text.length() && text.charAt(position) == c;
    }

    private boolean accept(char c) {
        boolean found = at(c);
        position += found ? 1 : 0;
        return found;
    }

    private RuntimeException expected(String what) {
        String found = position < text.length() ? SourceText.describe(text.charAt(position)) : "the end of the file";
        return source.error(position, "expected " + what + ", but found " + found);
    }
}
