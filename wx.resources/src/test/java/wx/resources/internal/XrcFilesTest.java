package wx.resources.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static wx.resources.internal.Xrc.image;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.resources.Loaded;
import wx.resources.ResourceException;
import wx.resources.ResourceInfo;
import wx.resources.ResourceTable;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Dialog;
import wx.widgets.StaticBitmap;
import wx.widgets.html.HtmlWindow;

/** The files that XRC names, and archives. */
@WxTest
class XrcFilesTest {
    private ResourceTable table;

    @TempDir
    Path folder;

    @BeforeEach
    void makeTable(Scope scope) {
        table = Xrc.table(scope);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "art/a%20b.xpm",
                "art/a b.xpm",
                "art\\a b.xpm",
                "none/../art/a b.xpm",
                "%231/100%25.xpm",
                "#1/100%.xpm",
                "art/all.zip#zip:in/a.xpm",
                "art/a b.xpm;art/wide.xpm"
            })
    void theNameOfAnImageIsAUrlOrElseAPlainName(String name, Ui ui) throws IOException {
        write("art/a b.xpm", image(3));
        write("art/wide.xpm", image(6));
        write("#1/100%.xpm", image(3));
        write("art/all.zip", Xrc.zip(Map.of("in/a.xpm", image(3))));
        table.load(write("ui.xrc", dialog(picture("p", name))));

        assertThat(widths(ui, "p")).containsExactly(3);
    }

    @Test
    void anImageIsBesideTheFileThatNamesItOrBesideTheTarget(Ui ui) throws IOException {
        write("a.xpm", image(1));
        write("parts/a.xpm", image(2));
        write("parts/b.xpm", image(3));
        table.load(write("parts/lib.xrc", Xrc.document(picture("logo", "a.xpm")).getBytes(UTF_8)));
        table.load(write(
                "ui.xrc",
                dialog("<object_ref ref='logo'/>" + picture("own", "a.xpm")
                        + "<object_ref ref='logo' name='changed'><bitmap>b.xpm</bitmap></object_ref>")));

        assertThat(widths(ui, "logo", "own", "changed")).containsExactly(2, 1, 3);
    }

    @Test
    void aDamagedImageIsReportedByItsName() throws IOException {
        Path broken = write("broken.xpm", "/* XPM */ {\"1 1 1 1\", /* open".getBytes(UTF_8));
        table.load(write("ui.xrc", dialog(picture("p", "broken.xpm"))));

        assertThat(table.loadDialog(null, "d").problems())
                .anyMatch(problem -> problem.message().contains(broken.toString()));
    }

    @Test
    void anImageThatIsTooWideToShowIsAProblem() throws IOException {
        write("wide.xpm", image(40_000));
        table.load(write("ui.xrc", dialog(picture("p", "wide.xpm"))));

        assertThat(table.loadDialog(null, "d").problems())
                .anyMatch(problem -> problem.message().contains("32767"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPageFindsItsSiblingsForAsLongAsItsWindowLives(boolean inArchive, Scope scope, Ui ui, UiDriver driver)
            throws IOException {
        Map<String, byte[]> files = Map.of(
                "ui.xrc", dialog("<object class='wxHtmlWindow' name='h'><url>help/one.html</url></object>"),
                "help/one.html", "<title>One</title>".getBytes(UTF_8),
                "help/two.html", "<title>Two</title><a name=end></a>".getBytes(UTF_8),
                "more/a b.html", "<title>Three</title>".getBytes(UTF_8));
        for (String file : files.keySet()) {
            write(file, files.get(file));
        }
        table.load(inArchive ? write("packed/ui.xrs", Xrc.zip(files)) : folder.resolve("ui.xrc"));
        Dialog dialog = table.loadDialog(null, "d").value();
        System.gc();

        ui.run(() -> {
            HtmlWindow page = table.find(dialog, "h", HtmlWindow.class);
            assertThat(page.getOpenedPageTitle()).isEqualTo("One");
            page.loadPage("two.html#end");
            assertThat(List.of(page.getOpenedPageTitle(), page.getOpenedAnchor()))
                    .containsExactly("Two", "end");
            page.loadPage("../more/a%20b.html");
            assertThat(page.getOpenedPageTitle()).isEqualTo("Three");
            page.historyBack();
            assertThat(page.getOpenedPageTitle()).isEqualTo("Two");
            assertThat(scope.liveObjects().keySet()).anyMatch(type -> type.contains("Files"));
            dialog.destroy();
        });
        driver.waitUntil(
                "the files are let go",
                () -> scope.liveObjects().keySet().stream().noneMatch(type -> type.contains("Files")));
    }

    @Test
    void anArchiveIsLoadedAndForgottenAsAWhole(Ui ui) {
        byte[] archive = Xrc.zip(Map.of(
                "ui.xrc", dialog("<object_ref ref='p'/>"),
                "lib.xrc", Xrc.document(picture("p", "art/a.xpm")).getBytes(UTF_8),
                "art/a.xpm", image(4)));
        table.load(new ByteArrayInputStream(archive), "ui.xrs");
        assertThat(widths(ui, "p")).containsExactly(4);

        byte[] damaged = Xrc.zip(Map.of("ui.xrc", dialog(""), "bad.xrc", "<resource>".getBytes(UTF_8)));
        assertThatThrownBy(() -> table.load(new ByteArrayInputStream(damaged), "ui.xrs"))
                .hasMessageStartingWith("ui.xrs#zip:bad.xrc:1");
        assertThat(table.resources()).extracting(ResourceInfo::name).containsExactlyInAnyOrder("d", "p");

        assertThat(table.unload("ui.xrs")).isTrue();
        assertThat(table.resources()).isEmpty();
    }

    @Test
    void anArchiveIsLimitedByWhatItUnpacksTo() throws IOException {
        Path bomb = write("bomb.zip", Xrc.zip(Map.of("a.xpm", new byte[20 << 20], "b.xrc", new byte[20 << 20])));
        assertThatThrownBy(() -> table.load(bomb))
                .isInstanceOf(ResourceException.class)
                .hasMessageContaining("32 MB");

        table.load(write("ui.xrc", dialog(picture("p", "bomb.zip#zip:a.xpm"))));
        assertThat(table.loadDialog(null, "d").problems())
                .anyMatch(problem -> problem.message().contains("32 MB"));
    }

    private List<Integer> widths(Ui ui, String... names) {
        Loaded<Dialog> loaded = table.loadDialog(null, "d");
        assertThat(loaded.problems()).isEmpty();
        return ui.call(() -> List.of(names).stream()
                .map(name -> table.find(loaded.value(), name, StaticBitmap.class)
                        .getBitmap()
                        .getWidth())
                .toList());
    }

    private Path write(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    private static byte[] dialog(String content) {
        return Xrc.document("<object class='wxDialog' name='d'>" + content + "</object>")
                .getBytes(UTF_8);
    }

    private static String picture(String name, String file) {
        return "<object class='wxStaticBitmap' name='" + name + "'><bitmap>" + file + "</bitmap></object>";
    }
}
