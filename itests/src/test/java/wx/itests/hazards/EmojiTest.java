package wx.itests.hazards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.testing.WxTest;
import wx.widgets.Frame;
import wx.widgets.StaticText;
import wx.widgets.TextCtrl;

@WxTest
class EmojiTest {
    private static final String TEXT = "a😀bc";

    @Test
    void anEmojiStaysWholeInTitlesAndLabels(Ui ui) {
        ui.run(() -> {
            var frame = new Frame(null, TEXT);

            assertThat(frame.getTitle()).isEqualTo(TEXT);
            assertThat(new StaticText(frame, TEXT).getLabel()).isEqualTo(TEXT);
        });
    }

    @Test
    void indicesAfterAnEmojiAgreeWithString(Ui ui) {
        ui.run(() -> {
            for (int style : new int[] {0, TextCtrl.TE_MULTILINE}) {
                var text = new TextCtrl(new Frame(null, "Indices"), TEXT, style);
                int after = TEXT.indexOf('b');
                text.setSelection(after, after + 1);

                assertThat(text.getValue()).isEqualTo(TEXT);
                assertThat(text.getStringSelection()).isEqualTo("b");
                assertThat(text.getSelection().from()).isEqualTo(after);
                assertThat(text.getLastPosition()).isEqualTo(TEXT.length());
                assertThatThrownBy(() -> text.setInsertionPoint(after - 1)).hasMessageContaining("surrogate");
            }
        });
    }

    @Test
    void aLineEndIsOneIndex(Ui ui) {
        ui.run(() -> {
            String lines = "one\n😀\nlast";
            var text = new TextCtrl(new Frame(null, "Indices"), lines, TextCtrl.TE_MULTILINE);
            int last = lines.indexOf("last");
            text.setSelection(last, -1);

            assertThat(text.getStringSelection()).isEqualTo("last");
            assertThat(text.getSelection().from()).isEqualTo(last);
            assertThat(text.getLastPosition()).isEqualTo(lines.length());
            assertThat(text.getRange(2, last + 1)).isEqualTo(lines.substring(2, last + 1));
            assertThat(text.xyToPosition(0, 2)).isEqualTo(last);
        });
    }
}
