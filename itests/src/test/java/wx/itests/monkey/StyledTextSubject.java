package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import wx.widgets.Window;
import wx.widgets.stc.Lexers;
import wx.widgets.stc.Stc;
import wx.widgets.stc.StyledTextCtrl;

final class StyledTextSubject extends EditedText {
    private static final List<Integer> COMMANDS = List.of(
            Stc.CMD_UNDO,
            Stc.CMD_REDO,
            Stc.CMD_NEWLINE,
            Stc.CMD_LINEDELETE,
            Stc.CMD_TAB,
            Stc.CMD_LINEDUPLICATE,
            Stc.CMD_MOVESELECTEDLINESDOWN,
            Stc.CMD_LINEDOWNRECTEXTEND,
            Stc.CMD_LINEDOWNEXTEND,
            Stc.CMD_DELETEBACK);

    private StyledTextCtrl editor;

    @Override
    Window make(Window parent, Random random) {
        editor = new StyledTextCtrl(parent);
        model = "void f() {\n  if (é) {\n    g();\n  }\n}\n".repeat(4);
        editor.setText(model);
        editor.setMultipleSelection(true);
        editor.setAdditionalSelectionTyping(true);
        editor.setMarginSensitive(1, random.nextBoolean());
        editor.styleSetHotSpot(Lexers.C_IDENTIFIER, true);
        editor.setWrapMode(random.nextInt(2));
        setLexer(random);
        return editor;
    }

    private void setLexer(Random random) {
        editor.setLexer(pick(List.of(Lexers.LEX_CPP, Lexers.LEX_CPP, Lexers.LEX_PYTHON, Lexers.LEX_CONTAINER), random));
        editor.setProperty("fold", "1");
    }

    @Override
    List<Change> otherChanges() {
        return List.of(
                change("clear", random -> {
                    editor.clearAll();
                    model = "";
                }),
                change("run a command", random -> {
                    editor.cmdKeyExecute(pick(COMMANDS, random));
                    model = text();
                }),
                change("set a lexer", this::setLexer),
                change("fold", random -> editor.toggleFold(line(random))),
                change("mark", random -> editor.markerAdd(line(random), 0)),
                change("annotate", random -> {
                    editor.annotationSetVisible(1);
                    editor.annotationSetText(line(random), word(random));
                }),
                change("indicate", random -> editor.indicatorFillRange(0, index(text(), random))),
                change("add a selection", random -> editor.addSelection(index(text(), random), index(text(), random))),
                change("offer completions", random -> editor.autoCompShow(0, List.of("alpha", "beta"))),
                change("show a call tip", random -> editor.callTipShow(index(text(), random), "f(x)")),
                change("set a size", random -> editor.styleSetSize(Stc.STYLE_DEFAULT, 8 + random.nextInt(8))));
    }

    private int line(Random random) {
        return random.nextInt(editor.getLineCount());
    }

    @Override
    void check(boolean exact) {
        super.check(exact);
        assertThat(editor.getLineCount()).isEqualTo(model.split("\r\n|\r|\n", -1).length);
    }

    @Override
    String text() {
        return editor.getText();
    }

    @Override
    void setText(String text) {
        editor.setText(text);
    }

    @Override
    void replace(int from, int to, String text) {
        editor.replace(from, to, text);
    }

    @Override
    void select(int from, int to) {
        editor.setSelection(from, to);
    }

    @Override
    List<Integer> places() {
        return List.of(editor.getCurrentPos(), editor.getAnchor());
    }

    @Override
    boolean takesLines() {
        return true;
    }
}
