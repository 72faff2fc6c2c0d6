package wx.dialogs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static wx.dialogs.internal.DialogDriver.inBackground;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.dialogs.Dialogs;
import wx.dialogs.TipProvider;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.CheckBox;
import wx.widgets.TextCtrl;

@WxTest
class TipsTest {
    private static final Path SAMPLE = Path.of("/usr/share/doc/wx3.2-examples/examples/samples/dialogs/tips.txt");

    @TempDir
    Path folder;

    private Dialogs dialogs;
    private Ui ui;

    @BeforeEach
    void connect(Scope scope) {
        dialogs = new ScopedDialogs(scope);
        ui = scope.ui();
    }

    @Test
    void wxsSampleIsReadInOrderAndStartsOver() {
        List<String> tips = read(SAMPLE, 16);
        assertThat(tips.get(0)).startsWith("Startup tips are documented").isEqualTo(tips.get(15));
        assertThat(tips).noneMatch(tip -> tip.isBlank() || tip.startsWith("#") || tip.startsWith("_("));
        assertThat(tips).anyMatch(tip -> tip.contains("words \"Escape me\" properly"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "ISO-8859-1"})
    void anyEncodingAndLineEndReadsTheSame(String charset) throws IOException {
        for (String text : List.of("Grüße\r\n# no\r\n100%", "Grüße\r\r100%\r", "\uFEFFGrüße\n100%\n")) {
            if (Charset.forName(charset).newEncoder().canEncode(text)
                    && !(charset.equals("UTF-16") && text.startsWith("\uFEFF"))) {
                Path file = Files.writeString(folder.resolve("tips"), text, Charset.forName(charset));
                assertThat(read(file, 3)).containsExactly("Grüße", "100%", "Grüße");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Совет дня", "GBK, 每日提示", "Shift_JIS, 今日のヒント", "EUC-KR, 오늘의 팁"})
    void theCallerNamesTheEncoding(String encoding, String tip) throws IOException {
        Path file = Files.writeString(folder.resolve("tips"), tip, Charset.forName(encoding));
        TipProvider tips = dialogs.createFileTipProvider(file, 0, Charset.forName(encoding));
        assertThat(ui.call(tips::getTip)).isEqualTo(tip);
    }

    @Test
    void badFilesNameTheCause() throws IOException {
        Path file = folder.resolve("tips");
        assertThatThrownBy(() -> read(file, 1)).hasMessageContainingAll("tips", "No such file");
        Files.writeString(file, "# nothing\n\n");
        assertThatThrownBy(() -> read(file, 1)).hasMessageContaining("no tips");
        Files.writeString(file, "PK\3\4\0\0");
        assertThatThrownBy(() -> read(file, 1)).hasMessageContaining("not a text file");
    }

    @Test
    void theDialogShowsTipsAndReturnsItsCheckBox(UiDriver driver) {
        TipProvider tips = dialogs.createFileTipProvider(SAMPLE, 1);
        var again = inBackground(() -> dialogs.showTip(null, tips, true));
        TextCtrl text = driver.find(TextCtrl.class);
        assertThat(ui.call(text::getValue)).startsWith("These tips are being read");
        driver.click(driver.find(Button.class, "Next Tip"));
        driver.waitUntil("the next tip is shown", () -> text.getValue().startsWith("If you close"));
        driver.click(driver.find(CheckBox.class));
        driver.click(driver.find(Button.class, "Close"));
        assertThat(again.join()).isFalse();
        assertThat(ui.call(tips::getCurrentTip)).isEqualTo(3);
    }

    @Test
    void theDialogEndsWithTheBundleOfItsJavaProvider(UiDriver driver) {
        Scope caller = Scope.open("caller");
        TipProvider tips = caller.ui().call(() -> new TipProvider(0) {
            @Override
            public String getTip() {
                return "From Java";
            }
        });
        var again = inBackground(() -> new ScopedDialogs(caller).showTip(null, tips, true));
        TextCtrl text = driver.find(TextCtrl.class);
        assertThat(ui.call(text::getValue)).isEqualTo("From Java");
        assertThatThrownBy(() -> ui.run(text::destroy)).isInstanceOf(IllegalStateException.class);
        caller.close();
        assertThat(again.join()).isTrue();
        assertThat(text.isDestroyed()).isTrue();
    }

    private List<String> read(Path file, int count) {
        TipProvider tips = dialogs.createFileTipProvider(file, 0);
        return ui.call(() -> Stream.generate(tips::getTip).limit(count).toList());
    }
}
