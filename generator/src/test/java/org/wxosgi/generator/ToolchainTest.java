package org.wxosgi.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wxosgi.generator.compile.BuildException;
import org.wxosgi.generator.compile.Toolchain;

class ToolchainTest {
    private static List<String> compiledBy(Toolchain toolchain) {
        return Stream.of("all.cpp", "gtk/a.cpp", "posix/b.cpp", "msw/c.cpp", "deep/msw/d.cpp", "mswish/e.cpp")
                .filter(source -> toolchain.compiles(Path.of(source)))
                .toList();
    }

    @Test
    void eachSystemGetsThePortableSourcesAndItsOwn(@TempDir Path wx) throws IOException {
        Files.createFile(Files.createDirectory(wx.resolve("bin")).resolve("wx-config"));

        assertThat(compiledBy(Toolchain.ofHost()))
                .containsExactly("all.cpp", "gtk/a.cpp", "posix/b.cpp", "mswish/e.cpp");
        assertThat(compiledBy(Toolchain.forWindows(wx)))
                .containsExactly("all.cpp", "msw/c.cpp", "deep/msw/d.cpp", "mswish/e.cpp");
    }

    @Test
    void aFolderWithoutWxIsNamed(@TempDir Path empty) {
        assertThatThrownBy(() -> Toolchain.forWindows(empty))
                .isInstanceOf(BuildException.class)
                .hasMessageContainingAll(empty.toString(), "wx-config");
    }
}
