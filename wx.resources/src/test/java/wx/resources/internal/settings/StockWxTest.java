package wx.resources.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.resources.FileConfig;
import wx.resources.internal.LoggedWarnings;

/** Generated files, well formed or not, mean the same to us as to wxPython's wxFileConfig. */
class StockWxTest {
    private static final int FILES = Integer.getInteger("settings.files", 300);
    private static final List<String> NAMES =
            List.of("a", "A", "b", "c d", "é", "日本", ".", "..", "/", "/", "\\", "\\ ", "\\=", "\\]", " ", "#", "[");
    private static final List<String> VALUES =
            List.of("1", "x", " ", "\t", "\"", "\\", "\\n", "\\q", "=", "#", ";", "$HOME", "%s", "ü", "😀", "]");

    private final Random random = new Random(Long.getLong("settings.seed", 1));

    @TempDir
    Path folder;

    @Test
    void whatWxReadsWeRead() throws IOException {
        List<Path> files = generate(true);
        List<List<String>> ours = new ArrayList<>();
        var unused = LoggedWarnings.during(() -> files.forEach(file -> {
            try (FileConfig config = FileConfig.open(file)) {
                ours.add(contentOf(config));
            }
        }));
        assertWxFinds(files, ours);
    }

    @Test
    void whatWeChangeWxReads() throws IOException {
        List<Path> files = generate(false);
        List<List<String>> ours = new ArrayList<>();
        var unused = LoggedWarnings.during(() -> files.forEach(file -> {
            try (FileConfig config = FileConfig.open(file)) {
                for (int step = 0; step < 6; step++) {
                    change(config);
                }
                ours.add(contentOf(config));
            }
        }));
        assertWxFinds(files, ours);
    }

    private void change(FileConfig config) {
        String group = pick(List.of("/", "/new/", "/new/b/", "/b/", "/c d/é/"));
        String key = group + pick(List.of("a", "B", "c d", "#", "[=\\", "日本"));
        switch (random.nextInt(5)) {
            case 0 -> config.deleteEntry(key);
            case 1 -> config.deleteGroup(group);
            default -> config.write(key, some(VALUES) + pick(List.of("", "\n", "\r")));
        }
    }

    private List<Path> generate(boolean withZeros) throws IOException {
        List<Path> files = new ArrayList<>();
        for (int number = 0; number < FILES; number++) {
            String end = pick(List.of("\n", "\n", "\r\n", "\r"));
            String text = Stream.generate(this::line)
                    .limit(1 + random.nextInt(12))
                    .map(line -> withZeros && random.nextInt(30) == 0 ? line + "\0k=v" : line)
                    .collect(Collectors.joining(
                            end, pick(List.of("", "\uFEFF")) + "#first" + end, pick(List.of("", end))));
            files.add(Files.writeString(folder.resolve(number + ".ini"), text));
        }
        return files;
    }

    private String line() {
        return pick(List.of("", "", " ", "\t"))
                + switch (random.nextInt(12)) {
                    case 0, 1, 2 -> "[" + some(NAMES) + pick(List.of("]", "]", "]", "] ; note", "] junk", ""));
                    case 3 -> pick(List.of("", "; a=1", "#[a]", "no sign"));
                    case 4 -> "!locked" + random.nextInt(1 << 20) + "=" + some(VALUES);
                    default -> some(NAMES) + pick(List.of("=", "=", " = ")) + some(VALUES);
                };
    }

    private String some(List<String> pieces) {
        return Stream.generate(() -> pick(pieces))
                .limit(pick(List.of(0, 1, 1, 1, 2, 3, 4)))
                .collect(Collectors.joining());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> contentOf(FileConfig config) {
        List<String> content = new ArrayList<>();
        addContent(config, "/", content);
        return content;
    }

    private static void addContent(FileConfig config, String group, List<String> content) {
        config.setPath(group);
        content.add(group);
        config.getEntries().stream()
                .filter(name -> !name.contains("/"))
                .forEach(name ->
                        content.add(group + name + "=" + config.read(name).orElseThrow()));
        config.getGroups().forEach(name -> addContent(config, group + name + "/", content));
    }

    private static void assertWxFinds(List<Path> files, List<List<String>> ours) throws IOException {
        List<String> command = new ArrayList<>(List.of("/usr/bin/python3", "src/test/python/list_settings.py"));
        files.forEach(file -> command.add(file.toString()));
        Process python = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = python.inputReader(UTF_8).lines().toList();
        assertThat(lines).hasSameSizeAs(files);
        for (int i = 0; i < files.size(); i++) {
            List<String> stock = Arrays.stream(lines.get(i).split(" "))
                    .map(item -> new String(HexFormat.of().parseHex(item), UTF_8))
                    .toList();
            assertThat(ours.get(i)).as("%s", Files.readString(files.get(i))).containsExactlyInAnyOrderElementsOf(stock);
        }
    }
}
