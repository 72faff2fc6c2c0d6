package wx.system.internal.gettext;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintfFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %s of %d   | %2$d: %1$s  | true
            %s of %d   | nur %s      | true
            %d file    | eine Datei  | true
            %lu, %.2f  | %5ld, %g    | true
            100%%      | 100%%s      | true
            plain      | %s          | false
            plain      | 5%          | false
            %s         | %s% %s      | false
            plain      | %n          | false
            %d         | %ls         | false
            %s of %d   | %d von %s   | false
            %f %s      | %d %s       | false
            %s of %d   | nur %2$d    | false
            %s of %s   | %s %1$s     | false
            %d         | %*d         | false
            %d         | %99999999d  | false
            """)
    void aTranslationMayNotTakeWhatItsOriginalDoesNotGive(String original, String translation, boolean safe) {
        assertThat(PrintfFormats.canReplace(original, translation)).isEqualTo(safe);
    }
}
