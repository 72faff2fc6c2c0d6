package wx.resources.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wx.core.ext.Scope;
import wx.resources.FileConfig;
import wx.resources.Settings;

class SettingsTest {
    private static final String INI =
            "# Größe\ntop=1\n[Window]\n; in pixels\nwidth = 640\ntitle=Grüße $HOME 100%\n\n[Other]\nkept=yes\n";

    private final Scope scope = Scope.open("settings");

    @TempDir
    Path folder;

    private Path file;
    private Settings settings;

    @BeforeEach
    void chooseFile() {
        file = folder.resolve("app.ini");
        settings = new ScopedSettings(scope).inFile(file);
    }

    @AfterEach
    void closeScope() {
        scope.close();
    }

    @Test
    void everyTypeReadsBack() {
        assertThat(new ScopedSettings(scope).file()).hasFileName("wxosgi.ini");
        assertThat(settings.getResource("a", "text")).isEmpty();
        settings.writeResource("a", "int", -5);
        settings.writeResource("a", "long", Long.MAX_VALUE);
        settings.writeResource("a/b", "double", Math.PI);
        assertThat(settings.getIntResource("a", "int")).hasValue(-5);
        assertThat(settings.getLongResource("a", "long")).hasValue(Long.MAX_VALUE);
        assertThat(settings.getDoubleResource("a/b", "double")).hasValue(Math.PI);
        assertThat(settings.getIntResource("a", "missing")).isEmpty();
        assertThatThrownBy(() -> settings.getIntResource("a", "long"))
                .hasMessageContainingAll("app.ini", "/a/long", "32 bits");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " lead",
                "trail ",
                "a\nb\r\tc",
                "C:\\new",
                "\"quoted\"",
                "# not ; a comment",
                "$HOME",
                "\uD83D\uDE00"
            })
    void textReadsBack(String value) {
        settings.writeResource("my section", "odd = [key]", value);
        assertThat(settings.getResource("my section", "odd = [key]")).contains(value);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, false",
        "UTF-8, true, true",
        "UTF-16LE, true, true",
        "UTF-16BE, false, false",
        "UTF-32LE, true, false",
        "ISO-8859-1, false, true"
    })
    void aWriteKeepsCommentsEntriesAndEncoding(String encoding, boolean mark, boolean windows) throws IOException {
        Charset charset = Charset.forName(encoding);
        String saved = (mark ? "\uFEFF" : "") + (windows ? INI.replace("\n", "\r\n") : INI);
        Files.write(file, saved.getBytes(charset));
        assertThat(settings.getResource("Window", "title")).contains("Grüße $HOME 100%");
        assertThat(settings.getIntResource("", "top")).hasValue(1);
        settings.writeResource("Window", "width", 800);
        assertThat(file)
                .hasBinaryContent(saved.replace("width = 640", "width=800").getBytes(charset));

        settings.writeResource("Other", "name", "日本");
        assertThat(settings.getResource("Other", "name")).contains("日本");
        assertThat(settings.getResource("Window", "title")).contains("Grüße $HOME 100%");
    }

    @Test
    void mistakesAreNamedAndTheFileStays() throws IOException {
        Map<String, String> causes = Map.of(
                "a=1\nno equals sign\n",
                "line 2",
                "[open\n",
                "line 1",
                "a=\0",
                "not a text file",
                "[" + "a/".repeat(100_000) + "]",
                "too deeply",
                "!a=locked\n",
                "Cannot change");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            Files.writeString(file, cause.getKey());
            assertThatThrownBy(() -> settings.writeResource("", "a", "2")).hasMessageContaining(cause.getValue());
            assertThat(Files.readString(file)).isEqualTo(cause.getKey());
        }
        Files.writeString(file, "a=Größe\n");
        Files.writeString(file, "b=é\n", StandardCharsets.ISO_8859_1, StandardOpenOption.APPEND);
        assertThatThrownBy(() -> settings.getResource("", "a")).hasMessageContaining("line 2 has a byte of another");
        Files.writeString(file, "a=1,5\n");
        assertThatThrownBy(() -> settings.getDoubleResource("", "a")).hasMessageContaining("\"1,5\"");
        assertThatThrownBy(() -> settings.writeResource("", "a", "x\0y")).hasMessageContaining("cannot hold");
        assertThatThrownBy(() -> settings.writeResource("a\nb", "a", "")).hasMessageContaining("line break");
        assertThat(folder.toFile().list()).containsExactly("app.ini");
    }

    @Test
    void writersOnManyThreadsLoseNothing() {
        IntStream.range(0, 40).parallel().forEach(number -> settings.writeResource("s", "k" + number, number));
        FileConfig config = scope.call(() -> FileConfig.open(file));
        config.setPath("/s");
        assertThat(config.getEntries()).hasSize(40);
    }

    @Test
    void aFileConfigFollowsAMapThroughRandomEdits() throws IOException {
        var random = new Random(3);
        Map<String, String> model = new TreeMap<>();
        FileConfig config = scope.call(() -> FileConfig.open(file));
        List<String> groups = List.of("", "/a", "/a/b", "/a/b/c", "/d");
        for (int step = 1; step <= 5000; step++) {
            String group = groups.get(random.nextInt(groups.size()));
            String key = group + "/k" + random.nextInt(3);
            switch (random.nextInt(6)) {
                case 0 -> assertThat(config.deleteEntry(key)).isEqualTo(model.remove(key) != null);
                case 1 -> {
                    config.deleteGroup(group);
                    model.keySet().removeIf(other -> !group.isEmpty() && other.startsWith(group + "/"));
                }
                case 2 -> {
                    config.setPath(group + "/");
                    if (config.renameEntry("k0", "k1")) {
                        model.put(group + "/k1", model.remove(group + "/k0"));
                    }
                }
                default -> {
                    config.write(key, step);
                    model.put(key, String.valueOf(step));
                }
            }
            if (step % 25 == 0) {
                config.flush();
                FileConfig reread = scope.call(() -> FileConfig.open(file));
                for (String each : groups.stream()
                        .flatMap(g -> Stream.of(g + "/k0", g + "/k1", g + "/k2"))
                        .toList()) {
                    assertThat(reread.read(each).orElse(null))
                            .as("%s in%n%s", each, Files.readString(file))
                            .isEqualTo(model.get(each));
                }
                config = random.nextBoolean() ? reread : config;
            }
        }
    }

    @Test
    void aBundlesOwnFilesAreLoaded() {
        var resources = new ScopedUserResources(scope);
        assertThat(resources.loadUserResource("greeting.txt")).contains("Grüße\n");
        assertThat(resources.loadBytes("/greeting.txt").orElseThrow()).hasSize(8);
        assertThat(resources.loadUserResource("missing.txt")).isEmpty();
    }

    @Test
    void aGroupGoesWithItsLastEntry() throws IOException {
        Files.writeString(file, "[a]\nx=1\ny=2\n[b]\nx=1\n[b/c]\nx=1\n");
        FileConfig config = FileConfig.open(file);

        config.deleteEntry("/a/x");
        config.deleteEntry("/b/x");
        assertThat(config.getGroups()).containsExactly("a", "b");
        config.deleteEntry("a/y");
        config.flush();

        assertThat(config.getGroups()).containsExactly("b");
        assertThat(file).content().doesNotContain("[a]").contains("[b/c]");
    }
}
