package wx.itests.widgets;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.BitmapType;
import wx.gdi.Colour;
import wx.gdi.Image;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.itests.support.Xrc;
import wx.resources.Loaded;
import wx.resources.ResourceTable;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.html.HtmlWindow;

@WxTest
class HtmlWindowTest {
    @Test
    void htmlIsShownAndItsLinksAreReported(Ui ui, UiDriver driver) {
        List<String> links = new CopyOnWriteArrayList<>();
        HtmlWindow html = Stage.show(ui, HtmlWindow::new);
        ui.run(() -> {
            html.setPage("<title>Start</title><a href='next.html'>A link &amp; more</a>");
            html.onLinkClicked(e -> links.add(e.getHref()));
        });

        driver.click(html, new Point(20, 18));

        driver.waitUntil("the link is reported", () -> links.contains("next.html"));
        assertThat(ui.call(html::toText)).isEqualTo("A link & more");
        assertThat(ui.call(html::getOpenedPageTitle)).isEqualTo("Start");
    }

    @Test
    void whatIsLeftOutOfAPageWouldNotHaveBeenSeen(Ui ui) {
        Map<String, String> texts = Map.of(
                "a<!-- <p> -- >b<!--c", "abc",
                "a<script>if (1 <b) {}</SCRIPT >b<style>p {}</style>c<script>d", "abcd",
                "a</p>b<img src=x alt='1 > 0'>c <d", "ab1 > 0c ",
                "<all>a</all><all>b", "ab",
                "&#x7FFFFFFF;&#1114112;\0&#x1F600;", "\uFFFD\uFFFD\uFFFD😀");
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());

            texts.forEach((page, text) -> {
                html.setPage(page);
                assertThat(html.toText()).as(page).isEqualTo(text);
            });
        });
    }

    @Test
    void anAppendedPieceContinuesThePage(Ui ui) {
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());

            html.appendToPage("a<!-- b");
            html.appendToPage(" -->c");
            html.setStandardFonts(12);

            assertThat(html.toText()).isEqualTo("ac");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, windows-1251, Привет",
        "utf-16, UTF-8, Привет",
        "utf-32, UTF-8, Привет",
        "utf-8, windows-1251, This page cannot be shown: it is not in the encoding that it names"
    })
    void aFileIsReadInTheEncodingThatItNames(String named, Charset real, String shown, Ui ui, @TempDir Path folder)
            throws IOException {
        String page = "<meta http-equiv=Content-Type content='text/html; charset=" + named + "'>Привет";
        Path file = Files.writeString(folder.resolve("page.html"), page, real);
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());

            html.loadFile(file);

            assertThat(html.toText()).isEqualTo(shown);
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void largeAndSloppyPagesAreShown(Ui ui) {
        assertShown(
                ui,
                "<pre>" + "a\n".repeat(50_000) + "</pre>",
                "<p>a <b>word</b> and <a href='next.html'>a link</a>".repeat(3000),
                "<table>" + ("<tr bgcolor=red><th>a</th>" + "<td>b</td>".repeat(9) + "</tr>").repeat(500) + "</table>",
                "<table>" + "<tr><td>a<td>b".repeat(2000),
                "<table><tr><td>".repeat(12) + "a" + "<map name=m><area></map><p>more".repeat(50),
                "<ul><li>a".repeat(12),
                "<ul><li>a<li><ol><li>two</lC></ol></ul><dl><dt>term<dd>meaning\n".repeat(30),
                "<pre>a<pre>b<pre>c");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void markupThatWxWouldSearchThePageForIsShown(Ui ui) {
        assertShown(ui, "a" + "</p>".repeat(300_000), "a" + "<!--".repeat(300_000), "a" + "<script>".repeat(300_000));
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void cellsAndItemsDeepInTheBlocksOfTheirTableOrListAreShown(Ui ui) {
        String unbreakable = "<div style='page-break-inside:avoid'>";
        assertShown(
                ui,
                "<blockquote><table>" + unbreakable.repeat(9) + "<td>a</table>",
                "<table>" + "<blockquote>".repeat(9) + "<td>a</table>",
                "<ul>" + "<blockquote>".repeat(19) + "<li>a</ul>");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void tagsThatOnlyOneOfWxsScannersWouldSeeDoNotExhaustTheStack(Ui ui) {
        String tags = "<b>".repeat(1_000_000);
        assertShown(ui, "a<i title='><!--'>" + tags + "-->");
        assertRefused(ui, Map.of("<script>" + "<b>".repeat(100_000) + "</ script>", "open at once"));
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void pagesThatWouldExhaustTheStackAreRefused(Ui ui, @TempDir Path folder) throws IOException {
        String deep = "<b>".repeat(100_000) + "</b>".repeat(100_000);
        assertRefused(
                ui,
                Map.of(
                        deep,
                        "200 deep",
                        "<b><!-- </b> -->".repeat(1000) + "</b>".repeat(1000),
                        "200 deep",
                        "<b><i x=</b>".repeat(1000) + "</b>".repeat(1000),
                        "200 deep",
                        "<b><script></b></script>".repeat(1000) + "</b>".repeat(1000),
                        "200 deep",
                        "<font>".repeat(20_000),
                        "open at once",
                        "<table><td>".repeat(4990),
                        "2,000 deep"));
        Path file = Files.writeString(folder.resolve("deep.html"), deep);
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());

            html.loadFile(file);

            assertThat(html.toText()).contains("cannot be shown", "200 deep");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void pagesThatWouldTakeTooLongToParseAreRefused(Ui ui) {
        String fonts = IntStream.range(0, 2000)
                .mapToObj("<span style='font-family:f%d'>a </span>"::formatted)
                .collect(Collectors.joining());
        assertRefused(
                ui,
                Map.ofEntries(
                        entry("<pre>a".repeat(40), "<pre>"),
                        entry("<title>".repeat(30_000), "<title>"),
                        entry("<pre x='></pre>'><b>a", "closing quote"),
                        entry("<a ' x='></a>".repeat(2000), "closing quote"),
                        entry("<a href=" + "x".repeat(20_000) + ">" + "a ".repeat(5000), "link"),
                        entry(fonts, "fonts"),
                        entry("<area shape=poly coords=" + "1,".repeat(30_000) + ">", "corners")));
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void pagesThatWouldTakeTooLongToLayOutOrSelectAreRefused(Ui ui) {
        assertRefused(
                ui,
                Map.of(
                        "<ul><li>a".repeat(40),
                        "lists or tables",
                        "<ul><li><ol><map><del></map><li>two</li></ol></ul>".repeat(30),
                        "lists or tables",
                        "<table><tr><td>".repeat(12),
                        "empty tables",
                        "<table><tr><td>".repeat(12) + "<img>",
                        "empty tables",
                        "<table><tr>" + "<td colspan=1000></td>".repeat(30),
                        "columns",
                        "<table><tr>" + "<th>a".repeat(9000),
                        "changes of style"));
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void numbersThatAreTooLargeAreRefused(Ui ui) {
        assertRefused(
                ui,
                Map.of(
                        "<table><tr><td colspan=2000000000>x</table>",
                        "spans",
                        "<table><tr><td colspan='&#50;000000000'>x</table>",
                        "spans",
                        "<table><tr>" + "<td colspan=1000 rowspan=1000></td>".repeat(200) + "</table>",
                        "cells",
                        "<img src=missing width=30000 height=30000>",
                        "scaled",
                        "<table width=2000000><tr><td><img src=missing width=100%></table>",
                        "scaled",
                        "<area shape=poly coords='0,0,-2147483648,1,0,9'>",
                        "coordinate"));
    }

    @Test
    void aRefusedChangeLeavesThePageAndItsPlace(Ui ui, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("page.html"), "<title>Kept</title>" + "line<br>".repeat(99) + "<ul><li>a".repeat(12));
        HtmlWindow html = Stage.show(ui, HtmlWindow::new);
        ui.run(() -> {
            html.loadFile(file);
            html.scroll(0, 5);
            String text = html.toText();

            assertThatThrownBy(() -> html.setPage("<title>Lost</title>" + "<ul><li>a".repeat(40)))
                    .isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(() -> html.appendToPage("<ul><li>a".repeat(12)))
                    .isInstanceOf(IllegalArgumentException.class);

            assertThat(html.toText()).isEqualTo(text);
            assertThat(html.getOpenedPage()).endsWith("page.html");
            assertThat(html.getOpenedPageTitle()).isEqualTo("Kept");
            assertThat(html.getViewStart()).isEqualTo(new Point(0, 5));
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aWindowFromAResourceShowsAReadableNoticeOfARefusedFile(Scope scope, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("page.html"), "<body bgcolor=black>" + "<pre>a".repeat(40));
        HtmlWindow html = Stage.showFromXrc(scope, HtmlWindow.class);
        scope.ui().run(() -> {
            html.loadFile(file);

            assertThat(html.toText()).startsWith("This page cannot be shown: it has too many <pre>");
            assertThat(html.getBackgroundColour()).isEqualTo(Colour.WHITE);
            assertThatThrownBy(() -> html.setPage("<pre>a".repeat(40))).hasMessageContaining("<pre>");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aListBoxFromAResourceParsesItsItemsAsAWindowDoes(Scope scope, UiDriver driver) {
        ResourceTable table = Xrc.tableOf(scope, """
                <object class="wxSimpleHtmlListBox" name="box"><content><item>%s</item></content></object>
                """.formatted("&lt;!--".repeat(500_000)));

        Loaded<?> box = Stage.show(
                scope.ui(), frame -> table.loadObject(frame, table.resources().get(0)));

        driver.waitForIdle();
        assertThat(box.problems()).isEmpty();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aBackgroundIsTiledOnlyWhereItIsSeen(Ui ui, UiDriver driver, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("page.html"),
                "<body background='stripes.png'><table width=1000000 cellspacing=1000000><td>a</table>");
        HtmlWindow html = Stage.show(ui, HtmlWindow::new);
        ui.run(() -> {
            var stripes = new Image(1, 3);
            stripes.setRGB(0, 0, 255, 0, 0);
            stripes.saveFile(folder.resolve("stripes.png"), BitmapType.PNG);
            html.loadFile(file);
            // That is 16 pixels.
            html.scroll(0, 1);
        });
        driver.waitForIdle();

        ui.run(() -> {
            Image seen = html.capture();
            assertThat(IntStream.range(99, 103).mapToObj(y -> seen.getPixel(200, y)))
                    .containsExactly(Colour.BLACK, Colour.BLACK, Colour.RED, Colour.BLACK);
        });
    }

    private static void assertShown(Ui ui, String... pages) {
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());
            for (String page : pages) {
                html.setPage(page);
                assertThat(html.toText().strip()).as(startOf(page)).startsWith("a");
            }
        });
    }

    private static void assertRefused(Ui ui, Map<String, String> reasons) {
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());
            reasons.forEach((page, reason) -> assertThatThrownBy(() -> html.setPage(page), "%s", startOf(page))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(reason));
        });
    }

    private static String startOf(String page) {
        return page.substring(0, Math.min(page.length(), 60));
    }
}
