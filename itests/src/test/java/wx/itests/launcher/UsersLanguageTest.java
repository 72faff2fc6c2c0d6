package wx.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static wx.itests.support.Distribution.wxosgi;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wx.itests.plugins.language.Greeting;
import wx.itests.support.Child;
import wx.itests.support.Plugins;

/** The user's language reaches a program, also where the launcher has to replace a locale that is ASCII or missing. */
class UsersLanguageTest {
    private static final Path PLUGIN = Plugins.build(Greeting.class);

    @ParameterizedTest
    @CsvSource({
        "C.UTF-8, xx_YY@latin:fr:de, xx_YY@latin Annuler",
        "de_LI.UTF-8, '', de_LI Abbrechen",
        "C, de, en_US Cancel"
    })
    void theVariablesCountAsInGettext(String lang, String language, String printed) throws Exception {
        Child child = wxosgi("run", PLUGIN).env("LANG", lang).env("LANGUAGE", language);
        List.of("LC_ALL", "LC_MESSAGES", "LC_CTYPE").forEach(name -> child.env(name, null));
        assertThat(child.run().out()).isEqualTo(printed + "\n");
    }
}
