package wx.resources.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.resources.Loaded;
import wx.resources.ResourceTable;
import wx.testing.WxTest;
import wx.widgets.Dialog;
import wx.widgets.ListBox;
import wx.widgets.TextCtrl;
import wx.widgets.Window;

/** Texts, references and id ranges, where {@link AsStockWxTest} cannot ask wx or an example says more. */
@WxTest
class XrcTextTest {
    @ParameterizedTest
    @CsvSource({
        "2.5.3.0,C:\\,C:\\",
        "2.5.3.0,a\\\\,a\\",
        "2.5.3.0,a\\\\\\,a\\\\",
        "2.3.0.1,a\\\\\\,a\\\\\\",
        "2.3.0.0,$\\,&\\",
        "2.5.3.0,\\,\\"
    })
    void aTextCanEndInABackslash(String version, String written, String meant, Scope scope, Ui ui) {
        ResourceTable table = Xrc.table(scope);
        Xrc.load(table, """
                <resource version="%s"><object class="wxDialog" name="d">
                  <object class="wxTextCtrl" name="t"><value>%2$s</value></object>
                  <object class="wxListBox" name="l"><content><item>%2$s</item></content></object>
                </object><object class="wxMenu" name="m"><object class="wxMenuItem"><label>A</label><help>%2$s</help></object></object>
                </resource>""".formatted(version, written));
        ui.run(() -> {
            Dialog dialog = table.loadDialog(null, "d").value();
            assertThat(table.find(dialog, "t", TextCtrl.class).getValue()).isEqualTo(meant);
            assertThat(table.find(dialog, "l", ListBox.class).getStrings()).containsExactly(written);
            assertThat(table.loadMenu("m").value().getMenuItems().get(0).getHelp())
                    .isEqualTo(meant);
        });
    }

    @Test
    void whiteSpaceGoesAsInWxAndTextThatWxIgnoresIsAProblem(Scope scope, Ui ui) {
        ResourceTable table = Xrc.table(scope);
        var problems = Xrc.load(
                table,
                Xrc.document("<object class='wxDialog' name='d'>" + label("a", "\n  <![CDATA[a < b]]>\n  ")
                        + label("b", "\n Hello") + label("c", "<![CDATA[  ]]>") + label("e", "one<!-- -->two")
                        + "</object>"));

        assertThat(labels(table, "d", ui)).containsExactly("a < b", " Hello", "  ", "one");
        assertThat(problems)
                .singleElement()
                .matches(problem -> problem.line() == 5 && problem.message().contains("comment"));
    }

    @Test
    void convertedTextKeepsItsLeadingSpace(Scope scope, Ui ui, @TempDir Path folder) throws Exception {
        Path wxr = Files.writeString(
                folder.resolve("in.wxr"),
                "char *d = \"dialog(name = d, control = [1, wxStaticText, '  <- back', '0', a, 0, 0, -1, -1]).\";");
        new ResourcesComponent(scope).convert(wxr, folder.resolve("out.xrc"));
        ResourceTable table = Xrc.table(scope);
        table.load(folder.resolve("out.xrc"));

        assertThat(labels(table, "d", ui)).containsExactly("  <- back");
    }

    @Test
    void referencesInsideAReferenceAreMergedBeforeTheyAreFollowed(Scope scope, Ui ui) {
        ResourceTable table = Xrc.tableOf(scope, label("A", "A") + label("B", "B") + """
                <object class="wxDialog" name="base"><object_ref ref="A"/><object_ref ref="A" name="x"><label>X</label></object_ref></object>
                <object_ref ref="base" name="swapped"><object_ref ref="B"/><object_ref ref="A" name="x"><tooltip>T</tooltip></object_ref></object_ref>
                <object_ref ref="swapped" name="chained"><object_ref name="x"><label>Y</label></object_ref></object_ref>
                """);

        assertThat(labels(table, "swapped", ui)).containsExactly("B", "X");
        assertThat(labels(table, "chained", ui)).containsExactly("B", "Y");
        assertThatThrownBy(() -> Xrc.tableOf(scope, "<object_ref name='a' ref='b'/><object_ref name='b' ref='a'/>"))
                .hasMessageContaining("cycle");
    }

    @Test
    void theItemsOfARangeAreNoDuplicatesOfThemselves(Scope scope, Ui ui) {
        ResourceTable table = Xrc.tableOf(
                scope,
                "<ids-range name='twice'/><object class='wxDialog' name='d'>" + label("twice[0]", "")
                        + label("twice[1]", "") + label("twice[end]", "") + "</object>");
        for (int round = 0; round < 2; round++) {
            Loaded<Dialog> loaded = table.loadDialog(null, "d");
            int start = table.id("twice[start]");

            assertThat(loaded.problems()).isEmpty();
            assertThat(ui.call(() -> loaded.value().getChildren().stream()
                            .map(Window::getId)
                            .toList()))
                    .containsExactly(start, start + 1, start + 2);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ids-range name='r' start='1' size='2000000000'/>",
                "<ids-range name='r' start='2147483647' size='1'/>",
                "<ids-range name='r' size='-1'/>",
                "<ids-range name='r' size='6000'/><ids-range name='s' size='6000'/>",
                "<ids-range name='r'/>",
                "<ids-range name='r' size='2'/><object class='wxButton' name='r[2000000000]'/>",
                "<ids-range name='r'/><object class='wxButton' name='r[0]'/><object class='wxButton' name='r[start]'/>"
            })
    void aFaultyRangeIsAProblemOfItsFileAlone(String content, Scope scope) {
        ResourceTable faulty = Xrc.tableOf(scope, "<object class='wxDialog' name='d'>\n" + content + "</object>");
        ResourceTable other =
                Xrc.tableOf(scope, "<object class='wxDialog' name='d'><object class='wxButton' name='r[0]'/></object>");

        assertThat(faulty.loadDialog(null, "d").problems()).isNotEmpty().allMatch(problem -> problem.line() == 3);
        assertThat(other.loadDialog(null, "d").problems()).isEmpty();
    }

    private static String label(String name, String text) {
        return "<object class='wxStaticText' name='" + name + "'><label>" + text + "</label></object>";
    }

    private static List<String> labels(ResourceTable table, String dialog, Ui ui) {
        return ui.call(() -> table.loadDialog(null, dialog).value().getChildren().stream()
                .map(Window::getLabel)
                .toList());
    }
}
