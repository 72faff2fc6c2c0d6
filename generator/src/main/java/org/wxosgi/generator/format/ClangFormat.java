package org.wxosgi.generator.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.wxosgi.generator.compile.BuildException;

/** Formats many pieces of C++ in one run of clang-format, which takes longer to start than to format one. */
record ClangFormat(String program) {
    // Only white space may change.
    private static final String STYLE = "{BasedOnStyle: Google, ColumnLimit: " + Line.WIDTH
            + ", IndentWidth: 4, AccessModifierOffset: -4, DerivePointerAlignment: false"
            + ", AllowShortFunctionsOnASingleLine: Inline, NamespaceIndentation: All, BreakStringLiterals: false"
            + ", FixNamespaceComments: false, SortIncludes: false, SortUsingDeclarations: false}";

    /** The statements of a member's body, or else the declarations of a {@code cpp} block. */
    record Fragment(String code, boolean isBody) {
        /** Puts it as deep as it is in its spec. */
        private String enclosed() {
            return (isBody ? "namespace {\nvoid f() {\n%s\n}\n}\n" : "namespace {\n%s\n}\n").formatted(code.strip());
        }

        private List<String> takenOutOf(String enclosed) {
            List<String> lines = enclosed.strip().lines().toList();
            int depth = isBody ? 2 : 1;
            return lines.size() > 2 * depth ? lines.subList(depth, lines.size() - depth) : List.of();
        }
    }

    /** The lines of each fragment, indented for its place. */
    Map<Fragment, List<String>> format(List<Fragment> fragments) throws IOException {
        Map<Fragment, List<String>> formatted = new HashMap<>();
        if (fragments.isEmpty()) {
            return formatted;
        }
        String divider = "// " + UUID.randomUUID();
        List<String> enclosed = fragments.stream().map(Fragment::enclosed).toList();
        String[] parts = run(String.join("\n" + divider + "\n\n", enclosed)).split(divider, -1);
        for (int i = 0; i < fragments.size(); i++) {
            formatted.put(fragments.get(i), fragments.get(i).takenOutOf(i < parts.length ? parts[i] : ""));
        }
        return formatted;
    }

    private String run(String code) throws IOException {
        Path input = Files.createTempFile("wxspec", ".cpp");
        try {
            Files.writeString(input, code);
            Process process = start(input);
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new BuildException(program + " failed:\n" + output);
            }
            return output;
        } finally {
            Files.delete(input);
        }
    }

    private Process start(Path input) {
        try {
            return new ProcessBuilder(program, "--style=" + STYLE, input.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            throw new BuildException(e.getMessage() + ". Formatting specs needs clang-format; install that package.");
        }
    }
}
