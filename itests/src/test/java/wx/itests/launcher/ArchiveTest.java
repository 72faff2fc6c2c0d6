package wx.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wx.itests.support.Child;
import wx.itests.support.Distribution;
import wx.itests.support.Waiting;

class ArchiveTest {
    /** As the launcher allows. The AOT cache is made at a low priority, so any busy process holds it up. */
    private static final Duration LONGEST_MAKING = Duration.ofMinutes(10);

    @Test
    void itRunsFromAnOddPathAndWritesNothingThere(@TempDir Path folder) throws Exception {
        Path home = unpackInto(folder.resolve("my tools #1 %20"));
        List<Path> before = filesBelow(home);

        Path picture = folder.resolve("greeter.png");
        Child.Result result = Distribution.launcherIn(home, "run", "../examples/Greeter.java", "--screenshot", picture)
                .run();

        assertThat(result).isEqualTo(new Child.Result(0, "", ""));
        assertThat(picture).isNotEmptyFile();
        assertThat(filesBelow(home)).isEqualTo(before);
        assertThat(home.resolve("bundles/index.xml")).content().contains("value=\"wx.core.jar\"");
    }

    @ParameterizedTest
    @CsvSource({"tools, my cache", "my tools, cache"})
    void laterStartsQuietlyUseTheClassesThatTheFirstSaved(String homeName, String cacheName, @TempDir Path folder)
            throws Exception {
        Path home = unpackInto(folder.resolve(homeName));
        Path cache = folder.resolve(cacheName);
        Path loaded = folder.resolve("loaded.log");
        for (int start = 0; start < 3; start++) {
            Child.Result result = Distribution.launcherIn(
                            home, "--plugins", folder, "--screenshot", folder.resolve("out.png"))
                    .env("XDG_CACHE_HOME", cache.toString())
                    .env("WXOSGI_OPTS", "-Xlog:class+load:file=" + loaded)
                    .run();
            assertThat(result.exitCode()).as(result.err()).isZero();
            assertThat(result.out()).isEmpty();
            Waiting.until(
                    "no cache is being made",
                    LONGEST_MAKING,
                    () -> Stream.of(cache.resolve("wxosgi/classes").toFile().list())
                            .noneMatch(name -> name.endsWith(".making")));
        }

        assertThat(loaded).content().contains("org.apache.felix.framework.Felix source: shared objects file");

        CacheTest.damageLargeFilesIn(cache);
        Child.Result damaged = Distribution.launcherIn(
                        home, "--plugins", folder, "--screenshot", folder.resolve("out.png"))
                .env("XDG_CACHE_HOME", cache.toString())
                .env("WXOSGI_OPTS", "-XX:ErrorFile=" + folder.resolve("crash.log"))
                .run();
        assertThat(damaged.exitCode()).as(damaged.out() + damaged.err()).isZero();
    }

    private static Path unpackInto(Path home) throws Exception {
        Files.createDirectory(home);
        File archive = Distribution.HOME.getParent().toFile().listFiles((parent, name) -> name.endsWith(".tar.gz"))[0];
        new Child(List.of("tar", "-xzf", archive.toString(), "--strip-components=1", "-C", home.toString())).run();
        return home;
    }

    private static List<Path> filesBelow(Path folder) throws Exception {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }
}
