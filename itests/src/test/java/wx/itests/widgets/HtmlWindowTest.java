package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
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
    @ExtendWith(InChildJvm.class)
    void htmlThatWouldTakeWxTooLongOrTooMuchMemoryIsRefused(Ui ui) {
        Map<String, String> reasons = Map.of(
                "<table>" + "<blockquote>".repeat(9) + "<td>a</table>",
                "quotations",
                "<ul>" + "<blockquote>".repeat(19) + "<li>a</ul>",
                "quotations",
                "<pre>a".repeat(40),
                "too long",
                "<ul><li>a".repeat(40),
                "too long",
                "<html>" + "</p>".repeat(300_000) + "</html>",
                "too long",
                "<html>" + "<b>".repeat(300_000) + "</html>",
                "open at once",
                "<table><tr>" + "<td colspan=1000 rowspan=1000></td>".repeat(200) + "</table>",
                "cells",
                "<img src=missing width=30000 height=30000>",
                "scaled",
                "<table width=2000000><tr><td><img src=missing width=100%></table>",
                "scaled");
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());

            reasons.forEach((page, reason) ->
                    assertThatThrownBy(() -> html.setPage(page)).hasMessageContaining(reason));
            for (String sloppy :
                    List.of("<ul><li>a".repeat(12), "<pre>a<pre>b<pre>c", "<table>" + "<tr><td>a<td>b".repeat(2000))) {
                html.setPage(sloppy);
                assertThat(html.toText().strip()).startsWith("a");
            }
            html.setPage("&#x7FFFFFFF;&#1114112;&#x1F600;");
            assertThat(html.toText()).isEqualTo("\uFFFD\uFFFD😀");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void htmlThatWouldExhaustWxIsRefused(Ui ui, @TempDir Path folder) throws IOException {
        String deep = "<b>".repeat(100_000) + "</b>".repeat(100_000);
        Path file =
                Files.writeString(folder.resolve("deep.html"), "<b>".repeat(900_000) + deep + "</b>".repeat(900_000));
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());

            assertThatThrownBy(() -> html.setPage(deep)).hasMessageContaining("nested");
            assertThatThrownBy(() -> html.setPage("<table><tr><td colspan=2000000000>x</table>"))
                    .hasMessageContaining("spans");
            for (String hidden : List.of("<!-- </b> -->", "<i x=</b>", "<script></b></script>")) {
                String page = ("<b>" + hidden).repeat(1000) + "</b>".repeat(1000);
                assertThatThrownBy(() -> html.setPage(page)).as(hidden).hasMessageContaining("nested");
            }
            assertThatThrownBy(() -> html.setPage("<table><tr><td colspan='&#50;000000000'>x</table>"))
                    .hasMessageContaining("spans");
            html.setPage("colspan 2024 <table><tr><td colspan=2>x</table>");
            assertThat(html.toText()).startsWith("colspan 2024");
            html.loadFile(file);
            assertThat(html.toText()).contains("cannot be shown");
        });
    }

    @Test
    void htmlThatNestsThroughStrayTagsOrInEmptyTablesIsRefused(Ui ui) {
        ui.run(() -> {
            var html = new HtmlWindow(Stage.panel());

            for (String page : List.of(
                    "<ul><li><ol><map><del></map><li>two</li></ol></ul>".repeat(30),
                    "<ul><li>one<li><ol><li>two</lC></ol></ul><dl><dt>term<dd>meaning\n".repeat(30),
                    "<table><tr><td>".repeat(12),
                    "<table><tr><td>".repeat(12) + "<img>")) {
                assertThatThrownBy(() -> html.setPage(page)).hasMessageContaining("too long");
            }
            html.setPage("<table><tr><td>".repeat(12) + "text" + "<map name=m><area></map><p>more".repeat(50));
            html.selectAll();
            assertThat(html.selectionToText()).contains("text");
        });
    }
}
