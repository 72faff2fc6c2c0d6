package wx.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wx.itests.support.Child;
import wx.itests.support.Distribution;

/** The cache only makes starting faster, so nothing that is wrong with it may prevent that. */
class CacheTest {
    private static final List<String> OWN_MOUNTS = List.of("unshare", "--map-root-user", "--mount");
    private static final Child.Result MATCHED = new Child.Result(0, "true\n", "");

    @TempDir
    Path folder;

    private Path cache;
    private Path temporary;

    @BeforeEach
    void makeFolders() throws IOException {
        cache = Files.createDirectory(folder.resolve("cache"));
        temporary = Files.createDirectory(folder.resolve("tmp"));
    }

    @Test
    void aDamagedLibraryIsUnpackedAgain() throws Exception {
        assertThat(callWx(List.of())).isEqualTo(MATCHED);
        Path library;
        try (Stream<Path> files = Files.walk(cache)) {
            library = files.filter(file -> file.endsWith("libwx.native.so"))
                    .findFirst()
                    .orElseThrow();
        }
        byte[] whole = Files.readAllBytes(library);
        damageLargeFilesIn(cache);

        assertThat(callWx(List.of())).isEqualTo(MATCHED);
        assertThat(library).hasBinaryContent(whole);
    }

    @ParameterizedTest
    @ValueSource(strings = {"noexec", "size=900k"})
    void aPrivateFolderStandsInForACacheThatIsMountedWith(String option) throws Exception {
        assertThat(callWx(mounting(option, cache.toString()))).isEqualTo(MATCHED);
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void withNoFolderToRunFromTheMessageSaysSo() throws Exception {
        Child.Result result =
                callWx(mounting("noexec", cache.toString(), temporary.toString(), "/var/tmp", "/dev/shm"));

        assertThat(result.err())
                .contains(cache.toString(), temporary.toString(), "noexec", "XDG_CACHE_HOME")
                .doesNotContain("install");
        assertThat(result.exitCode()).isOne();
    }

    /** Keeps their sizes, their times and their headers, by which a reader might notice. */
    static void damageLargeFilesIn(Path cache) throws IOException {
        try (Stream<Path> files = Files.walk(cache)) {
            for (Path file :
                    files.filter(each -> each.toFile().length() > 50_000).toList()) {
                byte[] content = Files.readAllBytes(file);
                Arrays.fill(content, content.length / 4, content.length, (byte) 0x55);
                var time = Files.getLastModifiedTime(file);
                assertThat(file.toFile().setWritable(true)).isTrue();
                Files.setLastModifiedTime(Files.write(file, content), time);
            }
        }
    }

    /** The start of a command that sees empty file systems in these places. */
    private static List<String> mounting(String option, String... places) throws Exception {
        List<String> command = new ArrayList<>(OWN_MOUNTS);
        assumeTrue(
                new Child(Stream.concat(command.stream(), Stream.of("true")).toList())
                                .run()
                                .exitCode()
                        == 0,
                "the system lets no user mount a file system");
        for (String place : places) {
            command.addAll(
                    List.of("sh", "-c", "mount -t tmpfs -o \"$0\" none \"$1\" && shift && exec \"$@\"", option, place));
        }
        return command;
    }

    private Child.Result callWx(List<String> prefix) throws Exception {
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(Distribution.HOME.resolve("bin/wxosgi").toString(), "shell", "-c", "wx:isWild '*'"));
        return new Child(command)
                .withoutDisplay()
                .in(folder)
                .env("JAVA_HOME", System.getProperty("java.home"))
                .env("XDG_CACHE_HOME", cache.toString())
                .env("WXOSGI_OPTS", "-Djava.io.tmpdir=" + temporary)
                .run();
    }
}
