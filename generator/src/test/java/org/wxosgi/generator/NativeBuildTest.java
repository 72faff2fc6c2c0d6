package org.wxosgi.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wxosgi.generator.compile.BuildException;
import org.wxosgi.generator.compile.NativeBuild;
import org.wxosgi.generator.compile.Toolchain;
import org.wxosgi.generator.emit.Bindings;
import org.wxosgi.generator.spec.SpecParser;

/** With the real compiler and wx. */
class NativeBuildTest {
    // The one that the bundles use, so that it is made only once.
    private static final Path HEADER_CACHE = Path.of("../target/pch").toAbsolutePath();

    private final List<String> log = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private NativeBuild build() throws IOException {
        List<Path> includes = List.of(folder, Path.of("../wx.native/src/main/include"));
        return new NativeBuild(
                Toolchain.ofHost(), folder.resolve("products"), HEADER_CACHE, includes, List.of(), log::add);
    }

    @Test
    void aMethodThatWxLacksIsReportedAtItsLineOfTheSpec() throws IOException {
        var spec = SpecParser.parse("watch.wxspec", """
                package demo;
                header <wx/stopwatch.h>;
                class wxStopWatch {
                    void Pause();
                    void Rewind();
                }
                """);
        String cpp = new Bindings(List.of(spec), List.of()).cppSources().get("watch.cpp");
        Path source = Files.writeString(folder.resolve("watch.cpp"), cpp);

        assertThatThrownBy(() -> build().library(List.of(source), List.of()))
                .isInstanceOf(BuildException.class)
                .hasMessageContainingAll("watch.wxspec:5:", "Rewind");
    }

    @Test
    void aFileIsCompiledAgainOnlyIfAHeaderThatItReachesChanges() throws IOException {
        Path program = Files.writeString(
                folder.resolve("main.cpp"), "#include <outer.h>\nint main() { std::printf(\"%d\", kValue); }");
        Files.writeString(folder.resolve("outer.h"), "#include \"inner.h\"");
        Files.writeString(folder.resolve("inner.h"), "constexpr int kValue = 1;");
        assertThat(build().outputOf(program)).isEqualTo("1");

        Files.writeString(folder.resolve("unrelated.h"), "// new");
        assertThat(build().outputOf(program)).isEqualTo("1");
        assertThat(log).hasSize(1);

        Files.writeString(folder.resolve("inner.h"), "constexpr int kValue = 2;");
        assertThat(build().outputOf(program)).isEqualTo("2");
    }
}
