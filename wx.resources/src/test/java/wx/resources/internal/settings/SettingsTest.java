package wx.resources.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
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
import wx.resources.internal.LoggedWarnings;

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
                "PK\3\4\0\0",
                "not a text file",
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
        Files.writeString(file, "a=1,5\n");
        assertThatThrownBy(() -> settings.getDoubleResource("", "a")).hasMessageContaining("\"1,5\"");
        assertThatThrownBy(() -> settings.writeResource("", "a", "x\0y")).hasMessageContaining("cannot hold");
        assertThatThrownBy(() -> settings.writeResource("a\nb", "a", "")).hasMessageContaining("line break");
        assertThat(folder.toFile().list()).containsExactly("app.ini");
    }

    @Test
    void aLineThatWxSkipsGetsOneWarningAndStays() throws IOException {
        Files.writeString(file, "a=1\nno equals sign\n[open\n=x\nb=2\n");

        assertThat(LoggedWarnings.during(() -> {
                    assertThat(settings.getResource("", "b")).contains("2");
                    settings.writeResource("", "a", 3);
                }))
                .singleElement()
                .asString()
                .contains("app.ini", "line 2", "3 lines");

        assertThat(file).content().isEqualTo("a=3\nno equals sign\n[open\n=x\nb=2\n");
    }

    @Test
    void aStrayByteGetsAWarningWithItsLine() throws IOException {
        Files.writeString(file, "a=Größe\n");
        Files.writeString(file, "b=é\n", StandardCharsets.ISO_8859_1, StandardOpenOption.APPEND);
        assertThat(LoggedWarnings.during(
                        () -> assertThat(settings.getResource("", "a")).contains("Größe")))
                .singleElement()
                .asString()
                .contains("line 2 has a byte of another");
    }

    @Test
    void aRepeatedSectionIsReadAndWrittenWhereItIs() throws IOException {
        Files.writeString(file, "[a]\nx=1\n[b]\ny=2\n[A]\nz=3\n\n# end\n");
        assertThat(settings.getIntResource("b", "y")).hasValue(2);
        assertThat(settings.getIntResource("a", "z")).hasValue(3);

        settings.writeResource("a", "X", 4);
        settings.writeResource("a", "new", 5);

        assertThat(file).content().isEqualTo("[a]\nx=4\n[b]\ny=2\n[A]\nz=3\nnew=5\n\n# end\n");
    }

    @Test
    void aRepeatedKeyIsDeletedRenamedAndChangedAsOne() throws IOException {
        Files.writeString(file, "x=1\ny=1\nz=1\nx=2\ny=2\nz=2\n");
        try (FileConfig config = FileConfig.open(file)) {
            assertThat(config.deleteEntry("x")).isTrue();
            assertThat(config.renameEntry("y", "w")).isTrue();
            config.write("z", 3);
            assertThat(config.getEntries()).containsExactly("w", "z");
        }
        assertThat(file).content().isEqualTo("z=3\nw=2\n");
    }

    @Test
    void aValueMayHaveAnyNumberOfStrayQuotes() throws IOException {
        Files.writeString(file, "a=\"x" + "\"".repeat(300_000) + "\\\"y\"\n");
        assertThat(settings.getResource("", "a")).contains("x\"y");
    }

    @Test
    void numbersAreReadAsCSpellsThem() throws IOException {
        Files.writeString(file, "a=-inf\nb=nan\nc=0x10\nd=2\n");
        try (FileConfig config = FileConfig.open(file)) {
            assertThat(config.readDouble("a").orElseThrow()).isEqualTo(Double.NEGATIVE_INFINITY);
            assertThat(config.readDouble("b").orElseThrow()).isNaN();
            assertThat(config.readDouble("c")).hasValue(16);
            assertThat(config.readBoolean("d")).contains(true);
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Привет мир", "GBK, 文件", "Shift_JIS, 表示", "EUC-KR, 한글"})
    void aFileInAnotherEncodingIsNeverDamaged(String encoding, String title) throws IOException {
        Charset charset = Charset.forName(encoding);
        String text = "[Window]\ntitle=" + title + "\n";
        Files.writeString(file, text, charset);
        Settings named = settings.inFile(file, charset);

        assertThat(LoggedWarnings.during(() -> {
                    assertThat(settings.getResource("Window", "title")).isPresent();
                    settings.writeResource("Window", "width", 1);
                }))
                .singleElement()
                .asString()
                .contains(file.toString(), "--encoding", "wx.encoding");
        assertThatThrownBy(() -> settings.writeResource("Window", "other", title))
                .hasMessageContaining("--encoding");
        assertThatThrownBy(() -> named.writeResource("Window", "other", "😀")).hasMessageContaining(charset.name());
        named.writeResource(
                "Window", "copy", named.getResource("Window", "title").orElseThrow());

        assertThat(file).hasBinaryContent((text + "width=1\ncopy=" + title + "\n").getBytes(charset));
    }

    @Test
    void aGuessThatHidesASectionLetsNothingBeWritten() throws IOException {
        byte[] saved = "[a]\nx=1\n[表]\nx=2\n".getBytes("Shift_JIS");
        Files.write(file, saved);
        assertThatThrownBy(() -> settings.writeResource("a", "x", 3)).hasMessageContaining("--encoding");
        assertThat(file).hasBinaryContent(saved);
    }

    @Test
    void aFlushKeepsWhatOthersHaveWrittenSince() throws IOException {
        Files.writeString(file, "a=1\nb=1\n[g]\nx=1\n");
        try (FileConfig config = FileConfig.open(file)) {
            config.write("a", 2);
            config.deleteEntry("/g/x");
            settings.writeResource("", "b", 2);
            settings.writeResource("g", "y", 2);
            config.flush();
            assertThat(file).content().isEqualTo("a=2\nb=2\n[g]\ny=2\n");

            settings.writeResource("", "a", 3);
            config.flush();
        }
        assertThat(settings.getIntResource("", "a")).hasValue(3);
    }

    @Test
    void changesAreSavedWhenTheirScopeCloses() {
        scope.call(() -> FileConfig.open(file)).write("a", 1);
        assertThat(file).doesNotExist();
        scope.close();
        assertThat(file).hasContent("a=1");
    }

    @Test
    void changesThatCannotBeSavedAreReported() throws IOException {
        List<Throwable> reported = new ArrayList<>();
        scope.onFailure(reported::add);
        FileConfig closed = FileConfig.open(file);
        FileConfig retried = FileConfig.open(file);
        List.of(closed, retried, scope.call(() -> FileConfig.open(file))).forEach(config -> config.write("a", 1));
        Files.createDirectory(file);

        assertThatThrownBy(closed::close).hasMessageContaining("app.ini");
        assertThatThrownBy(retried::flush).hasMessageContaining("app.ini");
        scope.close();
        Files.delete(file);
        retried.close();

        assertThat(reported).singleElement().asString().contains("app.ini");
        assertThat(file).hasContent("a=1");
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
