package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import wx.gdi.Point;
import wx.widgets.Window;
import wx.widgets.html.HtmlWindow;

/** The model is the words of the page. */
final class HtmlWindowSubject extends Subject {
    private HtmlWindow window;
    private String words = "";

    @Override
    Window make(Window parent, Random random) {
        window = new HtmlWindow(parent);
        // Following a link is left to the monkey's changes.
        window.onLinkClicked(event -> {});
        setPage(random);
        return window;
    }

    private void setPage(Random random) {
        int lines = random.nextInt(30);
        window.setPage("<p><a href='#end'>link</a> and <b>text</b></p>".repeat(lines) + "<a name='end'></a>");
        words = "linkandtext".repeat(lines);
    }

    @Override
    List<Change> changes() {
        return List.of(
                change("set the page", this::setPage),
                change("append", random -> {
                    window.appendToPage("<table><tr><td>cell</td></tr></table>");
                    words += "cell";
                }),
                change("go to the anchor", random -> window.loadPage("#end")),
                change("select all", random -> window.selectAll()),
                change("select a line", random -> window.selectLine(new Point(20, random.nextInt(200)))),
                change("set the fonts", random -> window.setStandardFonts(8 + random.nextInt(8))));
    }

    @Override
    void check(boolean exact) {
        String shown = window.toText().replaceAll("\\s", "");
        assertThat(shown).isEqualTo(words);
        assertThat(shown).contains(window.selectionToText().replaceAll("\\s", ""));
    }
}
