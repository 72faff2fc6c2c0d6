package wx.itests.monkey;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import wx.gdi.Colour;
import wx.widgets.SearchCtrl;
import wx.widgets.TextAttr;
import wx.widgets.TextCtrl;
import wx.widgets.TextEntry;
import wx.widgets.Window;

/** Also runs the search control, which has the same methods. */
final class TextCtrlSubject extends EditedText {
    private TextEntry entry;
    private boolean takesLines;

    @Override
    Window make(Window parent, Random random) {
        int lines = TextCtrl.TE_MULTILINE;
        int style = pick(List.of(0, TextCtrl.TE_PROCESS_ENTER, lines, lines, lines | TextCtrl.TE_AUTO_URL), random);
        takesLines = (style & lines) != 0;
        entry = takesLines || random.nextBoolean()
                ? new TextCtrl(parent, "", style)
                : new SearchCtrl(parent, "", style);
        return (Window) entry;
    }

    @Override
    List<Change> otherChanges() {
        return List.of(
                change("append", random -> {
                    String word = word(random);
                    String expected = text() + word;
                    entry.appendText(word);
                    model = expected;
                }),
                change("turn to upper case", random -> {
                    String upper = text().toUpperCase(Locale.ROOT);
                    entry.changeValue(upper);
                    model = upper;
                }),
                change("write over the selection", random -> {
                    entry.writeText(word(random));
                    model = text();
                }),
                change("offer completions", random -> entry.autoComplete(List.of("a", "ab", word(random)))),
                change("set a hint", random -> entry.setHint(takesLines ? "" : word(random))),
                change("style", random -> {
                    if (entry instanceof TextCtrl text) {
                        text.setStyle(index(text(), random), -1, new TextAttr(Colour.RED));
                    }
                }));
    }

    @Override
    String text() {
        return entry.getValue();
    }

    @Override
    void setText(String text) {
        entry.setValue(text);
    }

    @Override
    void replace(int from, int to, String text) {
        entry.replace(from, to, text);
    }

    @Override
    void select(int from, int to) {
        entry.setSelection(from, to);
    }

    @Override
    List<Integer> places() {
        var selection = entry.getSelection();
        return List.of(entry.getInsertionPoint(), selection.from(), selection.to());
    }

    @Override
    boolean takesLines() {
        return takesLines;
    }
}
