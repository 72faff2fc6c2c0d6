package org.wxosgi.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wxosgi.generator.compile.BuildException;
import org.wxosgi.generator.compile.NativeBuild;
import org.wxosgi.generator.compile.Toolchain;
import org.wxosgi.generator.emit.CppConstants;
import org.wxosgi.generator.spec.SpecException;
import org.wxosgi.generator.spec.SpecParser;

/** With the real compiler and wx. */
class ConstantValuesTest {
    // The one that the bundles use, so that it is made only once.
    private static final Path HEADER_CACHE = Path.of("../target/pch").toAbsolutePath();

    // A program with this in it fails as it starts.
    private static final String NEVER_RUNS = "const int kEnd = (std::exit(1), 0);\n";

    private static final String HEADER = NEVER_RUNS + "enum { ONE = 1, TWO = 2, HIGHEST = 0x80000000 };";

    @TempDir
    Path folder;

    private Map<String, Long> find(String header, String constants) throws IOException {
        Files.writeString(folder.resolve("demo.h"), header);
        var spec = SpecParser.parse(
                "demo.wxspec", "package demo; header <demo.h>;\nclass A { constants " + constants + "; }");
        var build = new NativeBuild(
                Toolchain.ofHost(), folder.resolve("products"), HEADER_CACHE, List.of(folder), List.of(), line -> {});
        return new ConstantValues(new CppConstants(List.of(spec)), build, folder.resolve("constants.cpp")).find(folder);
    }

    private Path list(String text) throws IOException {
        return Files.writeString(folder.resolve("constants.txt"), text);
    }

    @Test
    void withoutAListTheCompilerTellsTheValuesAndNothingRuns() throws IOException {
        assertThat(find(HEADER, "HIGHEST, LESS = 1 - 2")).isEqualTo(Map.of("HIGHEST", 0x80000000L, "1 - 2", -1L));
    }

    @Test
    void aValueThatTheCompilerDoesNotKnowComesFromAProgram() throws IOException {
        assertThat(find(
                        "int late = std::atoi(\"7\"); int later() { return late + 1; }",
                        "A = late, B = later(), C = 3"))
                .isEqualTo(Map.of("late", 7L, "later()", 8L, "3", 3L));
    }

    @Test
    void javaGetsTheFirstListedValueWhicheverThePortHas() throws IOException {
        list("// Why.\nONE = 5 or 1\r\n\nONE | HIGHEST = -2147483647\n");

        assertThat(find(HEADER, "ONE, BOTH = ONE |\n  HIGHEST"))
                .isEqualTo(Map.of("ONE", 5L, "ONE |\n  HIGHEST", -2147483647L));
    }

    @Test
    void aPortWithAnotherValueFailsAtTheLineOfTheList() throws IOException {
        Path list = list("ONE = 1\nTWO = 3 or 4\n");

        assertThatThrownBy(() -> find(HEADER, "ONE, TWO"))
                .isInstanceOf(BuildException.class)
                .hasMessageContainingAll(list + ":2:", "these headers give another value")
                .hasMessageNotContaining(list + ":1:");
    }

    @Test
    void theLinesThatTheListLacksArePrinted() throws IOException {
        Path list = list("ONE = 1\n");

        assertThatThrownBy(() -> find(HEADER, "ONE, TWO, HIGHEST"))
                .hasMessage("demo.wxspec:2: TWO is not listed; add these lines to " + list
                        + "\nHIGHEST = -2147483648\nTWO = 2\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TWO is 2         | write NAME = 1
            TWO = 4294967296 | 4294967296 does not fit an int
            ONE = 2          | ONE is already listed at
            TWO = 2          | no spec has the constant TWO
            """)
    void aMistakeInTheListIsReportedAtItsLine(String line, String cause) throws IOException {
        Path list = list("ONE = 1\n" + line);

        assertThatThrownBy(() -> find(HEADER, "ONE"))
                .isInstanceOf(SpecException.class)
                .hasMessageStartingWith(list + ":2: " + cause);
    }
}
