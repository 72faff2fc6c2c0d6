package wx.resources.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.core.ext.Scope;
import wx.resources.ResourceTable;
import wx.testing.VirtualDisplay;
import wx.testing.WxTest;
import wx.widgets.Frame;
import wx.widgets.ListBox;
import wx.widgets.Panel;
import wx.widgets.StaticBitmap;
import wx.widgets.TextCtrl;
import wx.widgets.Window;

/** Generated XRC goes through us and through stock wx, and the windows, texts, images and ids agree. */
@WxTest
class AsStockWxTest {
    private static final long SEED = Long.parseLong(System.getenv().getOrDefault("XRC_SEED", "1"));
    private static final int PROJECTS = Integer.parseInt(System.getenv().getOrDefault("XRC_PROJECTS", "20"));
    /** For a reference without a target, wx takes the first object that has no name. */
    private static final String REFERS_TO_NOTHING = "not compared";

    @Test
    void generatedFilesGiveTheSameWindows(Scope scope, @TempDir Path folder) throws Exception {
        List<String> command = new ArrayList<>(List.of("/usr/bin/python3", "src/test/python/describe_resources.py"));
        List<String> ours = new ArrayList<>();
        for (long seed = SEED; seed < SEED + PROJECTS; seed++) {
            Path home = folder.resolve("seed" + seed);
            ours.addAll(build(new RandomProject(seed, home), home, scope));
            command.add(home.toString());
        }
        Path log = folder.resolve("python.log");
        var python = new ProcessBuilder(command).redirectError(log.toFile());
        python.environment().put("DISPLAY", VirtualDisplay.ensureDisplay());
        List<String> stock =
                python.start().inputReader(StandardCharsets.UTF_8).lines().toList();

        assertThat(stock.size())
                .as(
                        "the panels that stock wx made, before it said %s",
                        Files.readAllLines(log).stream()
                                .filter(line -> !line.contains("XRC error"))
                                .limit(20)
                                .toList())
                .isEqualTo(ours.size());
        assertThat(stock.stream().filter(line -> line.contains("|image")).count())
                .isGreaterThan(PROJECTS / 2);
        assertThat(ours).filteredOn(REFERS_TO_NOTHING::equals).hasSizeLessThan(1 + ours.size() / 10);
        for (int i = 0; i < stock.size(); i++) {
            if (ours.get(i).equals(REFERS_TO_NOTHING)) {
                continue;
            }
            // After a reference into another folder, wx goes on looking for images there.
            String pattern = Stream.of(stock.get(i).split("no image", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("image\\d+"));
            assertThat(ours.get(i)).doesNotContain("no image");
            if (!ours.get(i).matches(pattern)) {
                assertThat(ours.get(i).replace("(", "\n("))
                        .isEqualTo(stock.get(i).replace("(", "\n("));
            }
        }
    }

    private static List<String> build(RandomProject project, Path home, Scope scope) {
        ResourceTable table = Xrc.table(scope);
        project.files.forEach(file -> table.load(home.resolve(file)));
        return scope.ui().call(() -> {
            var parent = new Frame(null, "");
            List<String> lines = project.panels.stream()
                    .map(name -> {
                        var loaded = table.loadPanel(parent, name);
                        return loaded.problems().stream()
                                        .anyMatch(problem -> problem.message().contains("ref=\"\""))
                                ? REFERS_TO_NOTHING
                                : home.getFileName() + "/" + name + " " + describe(loaded.value(), table);
                    })
                    .toList();
            parent.destroy();
            return lines;
        });
    }

    private static String describe(Window window, ResourceTable table) {
        List<String> parts = new ArrayList<>(List.of(
                "wx" + window.getClass().getSimpleName(),
                window.getName(),
                identityOf(window, table),
                window.getToolTipText(),
                String.valueOf(window.isThisEnabled())));
        String children = "";
        if (window instanceof TextCtrl text) {
            parts.add(text.getValue());
        } else if (window instanceof ListBox list) {
            parts.addAll(list.getStrings());
        } else if (window instanceof StaticBitmap picture) {
            parts.add(picture.getBitmap().isOk() ? "image" + picture.getBitmap().getWidth() : "no image");
        } else if (window instanceof Panel) {
            children = window.getChildren().stream()
                    .map(child -> describe(child, table))
                    .collect(Collectors.joining());
        } else {
            parts.add(window.getLabel());
        }
        return "(" + String.join("|", parts).replace("\n", "<LF>").replace("\r", "<CR>") + children + ")";
    }

    /** The ids that wx chooses differ from one process to the next. */
    private static String identityOf(Window window, ResourceTable table) {
        String name = window.getName();
        if (window.getId() >= 0) {
            return String.valueOf(window.getId());
        } else if (name.contains("[")) {
            return "start%+d".formatted(window.getId() - table.id(name.replaceFirst("\\[.*", "[start]")));
        }
        return window.getId() == table.id(name) ? "named" : "any";
    }
}
