package org.wxosgi.generator.format;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wxosgi.generator.format.ClangFormat.Fragment;
import org.wxosgi.generator.spec.Location;
import org.wxosgi.generator.spec.SpecException;
import org.wxosgi.generator.spec.Token;

/** Formats specs. It changes white space and the order of members, and nothing else. */
public final class SpecFormatter {
    private final ClangFormat clangFormat;

    public SpecFormatter() {
        this("clang-format");
    }

    public SpecFormatter(String clangFormatProgram) {
        clangFormat = new ClangFormat(clangFormatProgram);
    }

    /**
     * Formats all the texts or none.
     *
     * @param folder for messages; it is empty, or ends with a slash
     * @param texts by their paths in that folder, as is the result
     */
    public Map<String, String> format(String folder, Map<String, String> texts) throws IOException {
        Map<String, List<Statement>> specs = new TreeMap<>();
        texts.forEach((path, text) -> specs.put(path, StatementReader.read(folder + path, text)));
        Map<Fragment, List<String>> cpp = clangFormat.format(
                specs.values().stream().flatMap(Printer::fragmentsOf).distinct().toList());
        Map<String, String> formatted = new TreeMap<>();
        specs.forEach((path, spec) -> {
            String text = Printer.print(spec, cpp);
            if (!saysTheSame(spec, text)) {
                throw new Location(folder + path, 1)
                        .error("formatting would change more than white space and order, so the spec is left as it is");
            }
            formatted.put(path, text);
        });
        return formatted;
    }

    private static boolean saysTheSame(List<Statement> spec, String text) {
        try {
            return contentOf(spec).equals(contentOf(StatementReader.read("", text)));
        } catch (SpecException e) {
            return false;
        }
    }

    /** The code of each statement and the words of the comments, in an order that formatting does not change. */
    private static List<String> contentOf(List<Statement> spec) {
        return spec.stream()
                .flatMap(Statement::withMembers)
                .flatMap(statement -> Stream.concat(Stream.of(codeOf(statement)), commentWordsOf(statement)))
                // A comment or a macro that is wrapped gains slashes.
                .map(text -> text.replaceAll("[\\s/\\\\]", ""))
                .filter(text -> !text.isEmpty())
                .sorted()
                .toList();
    }

    private static String codeOf(Statement statement) {
        return statement.tokens().stream()
                .filter(token -> !token.isComment())
                .map(Token::text)
                .collect(Collectors.joining());
    }

    private static Stream<String> commentWordsOf(Statement statement) {
        return Stream.of(
                        statement.comments().stream(),
                        statement.tokens().stream(),
                        Stream.ofNullable(statement.remark()))
                .flatMap(tokens -> tokens)
                .filter(Token::isComment)
                .flatMap(comment -> Stream.of(comment.text().split("\\s+", -1)));
    }
}
