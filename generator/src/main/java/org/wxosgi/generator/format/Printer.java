package org.wxosgi.generator.format;

import static org.wxosgi.generator.format.Line.INDENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wxosgi.generator.format.ClangFormat.Fragment;
import org.wxosgi.generator.spec.Token;

/** Writes the statements of one spec. Declarations keep their order. */
final class Printer {
    private static final Set<String> PREAMBLE = Set.of("package", "compile", "header");

    // Twice the indent, to tell a statement that goes on from its body.
    private static final String CONTINUATION = INDENT + INDENT;

    private final Map<Fragment, List<String>> cpp;
    private final List<String> lines = new ArrayList<>();

    private Printer(Map<Fragment, List<String>> cpp) {
        this.cpp = cpp;
    }

    /** The C++ that {@link #print} needs formatted. */
    static Stream<Fragment> fragmentsOf(List<Statement> spec) {
        return spec.stream()
                .filter(declaration -> !declaration.keyword().equals("type"))
                .flatMap(Statement::withMembers)
                .filter(statement -> !statement.keyword().equals("java"))
                .flatMap(statement -> Stream.ofNullable(statement.block()).map(block -> fragment(statement, block)));
    }

    static String print(List<Statement> spec, Map<Fragment, List<String>> cpp) {
        var printer = new Printer(cpp);
        for (int i = 0; i < spec.size(); i++) {
            if (i > 0 && !belongTogether(spec.get(i - 1), spec.get(i))) {
                printer.lines.add("");
            }
            printer.print(spec.get(i), "", false);
        }
        return printer.lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private static Fragment fragment(Statement statement, Token block) {
        return new Fragment(block.text(), !statement.keyword().equals("cpp"));
    }

    private static boolean belongTogether(Statement first, Statement second) {
        return switch (second.keyword()) {
            case "compile", "header" -> PREAMBLE.contains(first.keyword());
            case "type" ->
                first.keyword().equals("type")
                        && second.comments().isEmpty()
                        && first.comments().isEmpty();
            default -> false;
        };
    }

    private void print(Statement statement, String indent, boolean inTypeMap) {
        printComments(statement, indent);
        Token block = statement.block();
        if (statement.members() != null) {
            printWithMembers(statement, statement.members());
        } else if (block != null && !inTypeMap) {
            printWithBlock(statement, block, indent);
        } else if (!statement.tokens().isEmpty()) {
            lines.addAll(Spacing.of(statement.tokens()).wrapped(indent, indent + CONTINUATION));
        }
        if (statement.remark() != null) {
            lines.add(lines.remove(lines.size() - 1) + " " + statement.remark().text());
        }
    }

    private void printComments(Statement statement, String indent) {
        List<Token> tokens = new ArrayList<>(statement.comments());
        statement.tokens().stream().limit(1).forEach(tokens::add);
        for (int i = 0; i < statement.comments().size(); i++) {
            printComment(tokens.get(i), indent);
            if (i + 1 < tokens.size() && tokens.get(i).isApartFrom(tokens.get(i + 1))) {
                lines.add("");
            }
        }
    }

    private void printComment(Token comment, String indent) {
        if (Line.fits(indent + comment.text())) {
            lines.add(indent + comment.text());
            return;
        }
        String slashes = comment.isDoc() ? "///" : "//";
        var words = new Line();
        for (String word : comment.text().substring(slashes.length()).strip().split("\\s+", -1)) {
            words.space(Line.ITEM).attach(word);
        }
        lines.addAll(words.wrapped(indent + slashes + " ", indent + slashes + " "));
    }

    private void printWithBlock(Statement statement, Token block, String indent) {
        List<Token> heading = statement.tokens().subList(0, statement.tokens().size() - 1);
        boolean isJava = statement.keyword().equals("java");
        List<String> code = isJava
                ? reindented(block.text(), indent + INDENT)
                : Objects.requireNonNull(cpp.get(fragment(statement, block)));
        List<String> opening = opening(heading, code.isEmpty() ? "{}" : "{", indent);
        if (code.isEmpty()) {
            lines.addAll(opening);
            return;
        }
        String only = code.get(0).strip();
        String whole = opening.get(0) + " " + only + " }";
        boolean isShortBody = !isJava && !indent.isEmpty() && code.size() == 1 && opening.size() == 1;
        if (isShortBody && !only.contains("//") && !only.startsWith("#") && Line.fits(whole)) {
            lines.add(whole);
        } else {
            lines.addAll(opening);
            lines.addAll(code);
            lines.add(indent + "}");
        }
    }

    private void printWithMembers(Statement declaration, List<Statement> members) {
        List<String> opening = opening(declaration.tokens(), members.isEmpty() ? "{}" : "{", "");
        String keyword = declaration.keyword();
        if (members.isEmpty()) {
            lines.addAll(opening);
            return;
        } else if ((keyword.equals("enum") || keyword.equals("type")) && printOnOneLine(opening, members)) {
            return;
        }
        lines.addAll(opening);
        switch (keyword) {
            case "enum" -> lines.addAll(Spacing.of(members.get(0).tokens()).wrapped(INDENT, INDENT));
            case "type", "record" -> members.forEach(member -> print(member, INDENT, keyword.equals("type")));
            default -> {
                for (List<Statement> paragraph : MemberOrder.paragraphs(members)) {
                    paragraph.forEach(member -> print(member, INDENT, false));
                    lines.add("");
                }
                lines.remove(lines.size() - 1);
            }
        }
        lines.add("}");
    }

    private boolean printOnOneLine(List<String> opening, List<Statement> members) {
        List<String> parts = new ArrayList<>(opening);
        members.forEach(member -> parts.addAll(Spacing.of(member.tokens()).wrapped("", "")));
        String whole = String.join(" ", parts) + " }";
        boolean fits = parts.size() == members.size() + 1
                && members.stream().noneMatch(Statement::hasCommentsAround)
                && !whole.contains("//")
                && Line.fits(whole);
        if (fits) {
            lines.add(whole);
        }
        return fits;
    }

    private static List<String> opening(List<Token> heading, String brace, String indent) {
        return Spacing.of(heading).space().attach(brace).wrapped(indent, indent + CONTINUATION);
    }

    private static List<String> reindented(String code, String indent) {
        return code.replaceFirst("^\\s*\n", "")
                .stripTrailing()
                .stripIndent()
                .lines()
                .map(line -> line.isEmpty() ? line : indent + line)
                .toList();
    }
}
