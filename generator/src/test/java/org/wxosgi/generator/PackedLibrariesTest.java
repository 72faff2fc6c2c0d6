package org.wxosgi.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedLibrariesTest {
    @TempDir
    Path classes;

    @TempDir
    Path built;

    @Test
    void carriedLibrariesGetAnIdAndTheirLicencesComeAlong() throws IOException {
        Files.writeString(built.resolve("wx.dll"), "code");
        Files.writeString(Files.createDirectory(built.resolve("licences")).resolve("wx.txt"), "terms");

        new PackedLibraries(classes).addFolder("windows", built);

        Path packed = classes.resolve("native/windows");
        assertThat(Folders.files(packed, "").stream()
                        .map(file -> packed.relativize(file).toString()))
                .containsExactly("licences/wx.txt", "wx.dll", "wx.dll.id");
    }

    @Test
    void aSystemOfAnEarlierBuildLeavesNoFolder() throws IOException {
        Path library = Files.writeString(built.resolve("library"), "code");
        new PackedLibraries(classes).addLibrary("windows", "a.dll", library);

        var packed = new PackedLibraries(classes);
        packed.addLibrary("linux", "liba.so", library);
        packed.removeOthers();

        assertThat(classes.resolve("native/windows")).doesNotExist();
        assertThat(classes.resolve("native/linux/liba.so")).hasContent("code");
    }
}
