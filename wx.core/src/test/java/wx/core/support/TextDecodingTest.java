package wx.core.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");

    @AfterEach
    void clearSetting() {
        System.clearProperty("wx.encoding");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Привет мир",
        "windows-1251, Да",
        "windows-1251, Файл",
        "KOI8-R, Окно",
        "windows-1253, Αρχείο",
        "windows-1255, קובץ",
        "windows-1250, Łódź",
        "windows-1250, Příliš",
        "GBK, 文件",
        "GBK, 中",
        "Big5, 檔案",
        "Shift_JIS, 表",
        "Shift_JIS, 日本",
        "Shift_JIS, ファイル",
        "EUC-JP, 設定",
        "EUC-KR, 한글",
        "EUC-KR, 가"
    })
    void anotherEncodingIsDoubtedUntilItIsNamed(String encoding, String words) throws IOException {
        String text = "title=" + words + "\n";
        byte[] bytes = text.getBytes(encoding);
        assertThat(TextDecoding.decode(bytes).isDoubtful()).isTrue();
        assertThat(TextDecoding.decode(bytes, Charset.forName(encoding)).text()).isEqualTo(text);

        System.setProperty("wx.encoding", encoding);
        assertThat(TextDecoding.decode(bytes).text()).isEqualTo(text);
        assertThat(TextDecoding.decode(bytes).isGuessed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Größe „ändern“ – äöüß",
                "L’été a été créé à Noël… «\u00A0Œuvre\u00A0»",
                "¿Año? ¡Sí! 1º",
                "Informações",
                "Jäätelö, blåbærsyltetøj, þýðing",
                "© 2001 Café™, 5 €, 20°C, 3 m², ½ µm, C:\\José\\"
            })
    void westernTextIsNotDoubted(String text) throws IOException {
        TextDecoding decoded = TextDecoding.decode(text.getBytes("windows-1252"));
        assertThat(decoded.text()).isEqualTo(text);
        assertThat(decoded.isDoubtful()).isFalse();
    }

    @Test
    void unicodeIsRecognisedWhateverIsNamed() throws IOException {
        System.setProperty("wx.encoding", "GBK");
        assertThat(TextDecoding.decode("Größe".getBytes(UTF_8)).text()).isEqualTo("Größe");
        assertThat(TextDecoding.decode("Привет".getBytes(UTF_8), CYRILLIC).text())
                .isEqualTo("Привет");
        assertThat(TextDecoding.decode("Привет".getBytes(UTF_16), CYRILLIC).text())
                .isEqualTo("Привет");
        assertThat(TextDecoding.decode("中文".getBytes(UTF_8), Charset.forName("GBK"))
                        .text())
                .isEqualTo("中文");
    }

    @Test
    void chineseThatIsValidUtf8ByChanceReadsBack() throws IOException {
        Charset gbk = Charset.forName("GBK");
        assertThat(TextDecoding.decode(new byte[0], gbk).encode("一\n")).isEqualTo("一\n".getBytes(gbk));
        assertThat(TextDecoding.decode("一".getBytes(gbk), gbk).text()).isEqualTo("一");

        System.setProperty("wx.encoding", "GBK");
        assertThat(TextDecoding.decode(TextDecoding.decode(new byte[0]).encode("一\n"))
                        .text())
                .isEqualTo("一\n");
    }

    @Test
    void aWrongNameIsRefusedWithTheLine() throws IOException {
        byte[] bytes = "a\nПривет!\nя".getBytes(CYRILLIC);
        assertThatThrownBy(() -> TextDecoding.decode(bytes, UTF_8)).hasMessageContainingAll("line 2", "UTF-8");
        System.setProperty("wx.encoding", "Klingon");
        assertThatThrownBy(() -> TextDecoding.decode(bytes)).hasMessageContainingAll("wx.encoding", "Klingon");
        assertThat(TextDecoding.decode("Привет".getBytes(UTF_8)).text()).isEqualTo("Привет");
    }

    @Test
    void aLineKeepsItsBytesWhereACharacterHasTwoCodes() throws IOException {
        Charset japanese = Encodings.named("cp932");
        TextDecoding saved = TextDecoding.decode(HexFormat.of().parseHex("ed400a" + "fa5c0d0a" + "879c0a"), japanese);
        assertThat(saved.text()).isEqualTo("纊\n纊\n∪\n");
        assertThat(HexFormat.of().formatHex(saved.encode("∪\na\n"))).isEqualTo("879c0d0a610d0a");
    }

    @Test
    void aStrayByteDoesNotGarbleTheRestOfItsLine() throws IOException {
        byte[] bytes = "Gr\u00C3\u00B6\u00C3\u009Fe caf\u00E9".getBytes(ISO_8859_1);
        assertThat(TextDecoding.decode(bytes).text()).isEqualTo("Größe café");
    }

    @Test
    void aStrayByteGarblesNoOtherLine() throws IOException {
        byte[] bytes = "a=\u00C3\u00B6\nb=\u00E9\n".getBytes(ISO_8859_1);
        TextDecoding saved = TextDecoding.decode(bytes);
        assertThat(saved.text()).isEqualTo("a=ö\nb=é\n");
        assertThat(saved.encode(saved.text() + "c=日本\n")).startsWith(bytes).endsWith("c=日本\n".getBytes(UTF_8));
    }
}
