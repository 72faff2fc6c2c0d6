package wx.itests.hazards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import wx.core.ext.Scope;
import wx.core.support.Diagnostics;
import wx.files.internal.ScopedFiles;
import wx.itests.support.Child;
import wx.itests.support.InChildJvm;
import wx.itests.support.Xrc;
import wx.system.Locale;
import wx.testing.WxTest;

@WxTest
@ExtendWith(InChildJvm.class)
class WrongTranslationTest {
    @Test
    void wxFormatsOnlyWithTranslationsThatFit(Scope scope, @TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("app.po"), """
                msgid "Directory '%s' couldn't be deleted"
                msgstr "% s% s% s% s% s% s% n"
                msgid "Directory '%s' couldn't be created"
                msgstr "Kein Ordner %s"
                msgid "Quite certain"
                msgstr "100% sicher"
                """);
        Path catalog = Files.createDirectory(folder.resolve("de")).resolve("app.mo");
        assertThat(new Child(List.of("msgfmt", "-o", catalog.toString(), source.toString()))
                        .run()
                        .exitCode())
                .isZero();
        List<String> warnings = new ArrayList<>();
        Diagnostics.listen(scope, (from, level, message) -> warnings.add(message));
        var files = new ScopedFiles(scope);

        scope.ui().run(() -> new Locale("de").addCatalog("app", folder));

        assertThatThrownBy(() -> files.rmdir(folder)).hasMessageContaining("couldn't be deleted");
        assertThatThrownBy(() -> files.mkdir(folder)).hasMessageContaining("Kein Ordner");
        String xrc = "<object class='wxFrame' name='frame'><title>Quite certain</title></object>";
        assertThat(scope.ui()
                        .call(() -> Xrc.tableOf(scope, xrc)
                                .loadFrame(null, "frame")
                                .value()
                                .getTitle()))
                .isEqualTo("100% sicher");
        assertThat(warnings).singleElement().asString().contains("app.mo", "couldn't be deleted");
    }
}
