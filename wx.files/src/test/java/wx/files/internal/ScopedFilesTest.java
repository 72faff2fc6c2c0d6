package wx.files.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wx.core.ext.Scope;
import wx.core.support.NativePaths;
import wx.files.FileFunctions;
import wx.files.FileKind;
import wx.files.PathParts;

class ScopedFilesTest {
    private final Scope scope = Scope.open("files");
    private final FileFunctions files = new ScopedFiles(scope);

    @TempDir
    Path folder;

    private Path one;
    private Path two;
    private Path missing;

    @BeforeEach
    void writeFiles() throws IOException {
        one = Files.writeString(folder.resolve("one.txt"), "one");
        two = Files.writeString(folder.resolve("two.dat"), "two");
        missing = folder.resolve("missing");
    }

    @AfterEach
    void closeScope() {
        scope.close();
    }

    // Latin-1, a character that is cut off, a slash that is too long, and the character that stands in for a Latin-1
    // byte.
    @ParameterizedTest
    @ValueSource(strings = {"caf%E9", "%C3%A9%E2%82", "%C0%AF", "%F4%80%83%A9"})
    void aNameNeedNotBeUtf8(String escapedName) throws IOException {
        Path directory = Path.of(URI.create(folder.toUri() + escapedName));
        Path file = Path.of(URI.create(folder.toUri() + escapedName + "/" + escapedName + ".txt"));
        files.mkdir(directory);
        Files.writeString(file, "text");
        assertThat(List.of(files.dirExists(directory), files.fileExists(file))).containsOnly(true);
        assertThat(files.getTempFileName(NativePaths.toText(directory) + "/t").getParent())
                .isEqualTo(directory);
        try (Stream<Path> found = files.findFiles(NativePaths.toText(directory) + "/*.txt", FileKind.FILE)) {
            assertThat(found.toList()).containsExactly(file);
        }
        Path before = files.getCwd();
        files.setWorkingDirectory(directory);
        try {
            assertThat(files.getCwd()).isEqualTo(directory.toRealPath());
            files.removeFile(file.getFileName());
        } finally {
            files.setWorkingDirectory(before);
        }
        assertThat(file).doesNotExist();
    }

    @Test
    void existenceTellsFilesFromDirectories() {
        assertThat(Stream.of(one, folder, missing).map(files::fileExists)).containsExactly(true, false, false);
        assertThat(Stream.of(one, folder, missing).map(files::dirExists)).containsExactly(false, true, false);
    }

    @Test
    void namesAreTakenApart() {
        assertThat(files.fileNameFromPath("/a/b.tar.gz")).isEqualTo("b.tar.gz");
        assertThat(Stream.of("/a/b/c.txt", "/c", "c", "").map(files::pathOnly)).containsExactly("/a/b", "/", "", "");
        assertThat(files.splitPath("/a/b.tar.gz")).isEqualTo(new PathParts("/a", "b.tar", "gz"));
        assertThat(files.splitPath(".profile")).isEqualTo(new PathParts("", ".profile", ""));
        assertThat(Stream.of("/a", "a", "").map(files::isAbsolutePath)).containsExactly(true, false, false);
        assertThat(files.dos2UnixFilename("a\\b\\C")).isEqualTo("a/b/C");
        assertThat(files.unix2DosFilename("a/b/C")).isEqualTo("a\\b\\C");
        assertThat(files.getOSDirectory()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {990, 1021, 1022, 1023, 100_000})
    void longPathsKeepTheirDirectory(int length) {
        assertThat(files.pathOnly("d".repeat(length) + "/f")).hasSize(length);
    }

    @Test
    void wildcardsMatch() {
        assertThat(Stream.of("*.c", "a?", "a\\*", "a").map(files::isWild)).containsExactly(true, true, false, false);
        assertThat(files.matchWild("*.txt", "a.txt", false)).isTrue();
        assertThat(files.matchWild("?.txt", "ab.txt", false)).isFalse();
        assertThat(files.matchWild("*", ".hidden", false)).isTrue();
        assertThat(files.matchWild("*", ".hidden", true)).isFalse();
    }

    @Test
    void twoSearchesRunAtOnce() throws IOException {
        Path directory = Files.createDirectory(folder.resolve("sub.txt"));
        Files.createFile(folder.resolve(".hidden.txt"));
        try (Stream<Path> texts = files.findFiles(folder + "/*.txt", FileKind.ANY);
                Stream<Path> plain = files.findFiles(folder + "/*", FileKind.FILE);
                Stream<Path> directories = files.findFiles(folder + "/", FileKind.DIRECTORY)) {
            Iterator<Path> text = texts.iterator();
            Path first = text.next();
            assertThat(plain).containsExactlyInAnyOrder(one, two);
            assertThat(List.of(first, text.next())).containsExactlyInAnyOrder(one, directory);
            assertThat(text.hasNext()).isFalse();
            assertThat(directories).containsExactly(directory);
        }
        assertThatThrownBy(() -> files.findFiles(missing + "/*", FileKind.ANY)).hasMessageContaining("No such file");
    }

    @Test
    void aForgottenSearchEndsWithItsBundle() throws IOException {
        Stream<Path> search = files.findFiles(folder + "/*", FileKind.ANY);
        scope.close();
        assertThatThrownBy(search::toList).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void relativePathsFollowTheWorkingDirectory() throws IOException {
        Path before = files.getCwd();
        assertThat(before).isEqualTo(Path.of("").toRealPath());
        files.setWorkingDirectory(folder);
        try {
            assertThat(files.getCwd()).isEqualTo(folder.toRealPath());
            files.copyFile(Path.of("one.txt"), Path.of("copy"));
            assertThat(files.fileExists(Path.of("copy"))).isTrue();
            try (Stream<Path> found = files.findFiles("c*", FileKind.FILE)) {
                assertThat(found.toList()).containsExactly(Path.of("copy"));
            }
        } finally {
            files.setWorkingDirectory(before);
        }
        assertThatThrownBy(() -> files.setWorkingDirectory(missing)).hasMessageContainingAll("missing", "No such file");
    }

    @Test
    void temporaryFilesAreNew() {
        Path first = files.getTempFileName(folder + "/draft");
        assertThat(first).isEmptyFile().hasParent(folder).isNotEqualTo(files.getTempFileName(folder + "/draft"));
        assertThat(first.getFileName().toString()).startsWith("draft");
        assertThatThrownBy(() -> files.getTempFileName(missing + "/draft")).hasMessageContaining("No such file");
    }

    @Test
    void directoriesAndFilesAreMadeAndRemoved() throws IOException {
        files.mkdir(missing, 0700);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(missing)))
                .isEqualTo("rwx------");
        assertThatThrownBy(() -> files.mkdir(missing)).hasMessageContaining("File exists");
        assertThatThrownBy(() -> files.removeFile(missing)).hasMessageContaining("Is a directory");
        assertThatThrownBy(() -> files.rmdir(folder)).hasMessageContaining("not empty");
        files.rmdir(missing);
        files.removeFile(one);
        assertThat(folder.toFile().list()).containsExactly("two.dat");
        assertThatThrownBy(() -> files.removeFile(one))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("one.txt", "No such file");
    }

    @Test
    void aCopyHasTheContentAndPermissions() throws IOException {
        Files.setPosixFilePermissions(one, PosixFilePermissions.fromString("rwxr-----"));
        files.copyFile(one, two);
        assertThat(two).hasContent("one");
        assertThat(Files.getPosixFilePermissions(two)).isEqualTo(Files.getPosixFilePermissions(one));
    }

    @Test
    void aFileCanBeAppendedToItself() {
        files.concatFiles(one, two, one);
        files.concatFiles(one, one, one);
        assertThat(one).hasContent("onetwoonetwo");
    }

    @Test
    void renamingReplacesTheTarget() {
        files.renameFile(one, one);
        files.renameFile(one, two);
        assertThat(one).doesNotExist();
        assertThat(two).hasContent("one");
    }

    @Test
    void aFileMovesToAnotherFileSystem() throws IOException {
        Path elsewhere = Files.createTempFile(Path.of("/dev/shm"), "moved", "");
        try {
            files.renameFile(one, elsewhere);
            assertThat(elsewhere).hasContent("one");
            assertThat(one).doesNotExist();
        } finally {
            Files.delete(elsewhere);
        }
    }

    @Test
    void aMoveToAnotherFileSystemSparesTheFileBehindALink() throws IOException {
        Path elsewhere = Files.createTempFile(Path.of("/dev/shm"), "moved", "");
        Path link = Files.createSymbolicLink(folder.resolve("link"), one);
        try {
            assertThatThrownBy(() -> files.renameFile(elsewhere, link)).hasMessageContaining("symbolic link");
            assertThat(one).hasContent("one");
        } finally {
            Files.delete(elsewhere);
        }
    }

    @Test
    void failuresLeaveBothFilesIntact() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), one);
        Path hardLink = Files.createLink(folder.resolve("hard"), one);
        for (Path same : List.of(one, link, hardLink)) {
            assertThatThrownBy(() -> files.copyFile(one, same)).hasMessageContaining("same file");
        }
        assertThatThrownBy(() -> files.renameFile(link, one)).hasMessageContaining("would replace");
        assertThatThrownBy(() -> files.copyFile(missing, two)).hasMessageContainingAll("missing", "No such file");
        assertThatThrownBy(() -> files.copyFile(folder, two)).hasMessageContaining("Is a directory");
        assertThatThrownBy(() -> files.concatFiles(one, missing, two)).hasMessageContaining("No such file");
        assertThatThrownBy(() -> files.renameFile(missing, two)).hasMessageContaining("No such file");
        assertThatThrownBy(() -> files.renameFile(one, missing.resolve("x"))).hasMessageContaining("No such file");
        InputStream closed = InputStream.nullInputStream();
        closed.close();
        var breaking = new SequenceInputStream(new ByteArrayInputStream(new byte[100_000]), closed);
        assertThatThrownBy(() -> files.transferStreamToFile(breaking, two)).hasMessageContaining("Stream closed");

        assertThat(one).hasContent("one");
        assertThat(two).hasContent("two");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("one.txt", "two.dat", "link", "hard");
    }

    @Test
    void streamsCarryEveryByte() {
        byte[] content = new byte[3 << 20];
        new Random(1).nextBytes(content);
        files.transferStreamToFile(new ByteArrayInputStream(content), one);
        var out = new ByteArrayOutputStream();
        files.transferFileToStream(one, out);
        assertThat(Arrays.mismatch(out.toByteArray(), content)).isEqualTo(-1);
    }
}
