package wx.resources.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Size;
import wx.resources.Loaded;
import wx.resources.Problem;
import wx.resources.ResourceInfo;
import wx.resources.ResourceTable;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.Dialog;
import wx.widgets.Frame;
import wx.widgets.Panel;
import wx.widgets.StaticText;
import wx.widgets.TextCtrl;
import wx.widgets.Window;

@WxTest
class XrcTest {
    static final String XPM = "/* XPM */\nstatic char *x[] = {\"3 2 1 1\",\n\"a c #FF0000\",\n\"aaa\",\n\"aaa\"};\n";

    private static final String DIALOG = """
            <object class="wxDialog" name="ask"><title>Ask</title>
              <object class="wxBoxSizer"><orient>wxVERTICAL</orient>
                <object class="sizeritem"><object class="wxTextCtrl" name="answer"><value>é 🙂</value></object></object>
                <object class="sizeritem"><object class="wxButton" name="go"><label>_Go</label></object></object>
              </object>
            </object>
            """;

    @Test
    void controlsAreFoundByNameAndTypeAndWork(Scope scope, Ui ui, UiDriver driver) {
        ResourceTable table = Xrc.tableOf(scope, DIALOG);
        Loaded<Dialog> loaded = table.loadDialog(null, "ask");
        assertThat(loaded.problems()).isEmpty();
        Dialog dialog = loaded.value();
        TextCtrl answer = ui.call(() -> table.find(dialog, "answer", TextCtrl.class));
        ui.run(() -> {
            assertThat(answer.getValue()).isEqualTo("é 🙂");
            Button go = table.find(dialog, "go", Button.class);
            assertThat(go.getId()).isEqualTo(table.id("go"));
            go.onClick(event -> answer.setValue("clicked"));
            assertThatThrownBy(() -> table.find(dialog, "go", TextCtrl.class))
                    .isInstanceOf(NoSuchElementException.class)
                    .hasMessageContaining("that is a Button");
            dialog.show();
        });
        driver.click(driver.find(Button.class, "Go"));
        driver.waitUntil("the handler has run", () -> answer.getValue().equals("clicked"));
    }

    @Test
    void complaintsComeWithFileAndLineAndTheRestIsBuilt(Scope scope, Ui ui) {
        ResourceTable table = Xrc.tableOf(scope, """
                <object class="wxDialog" name="d">
                  <style>wxCAPTION|wxNO_SUCH_FLAG</style>
                  <object class="wxNoSuchClass"/>
                  <object class="wxStaticBitmap"><bitmap>missing.png</bitmap></object>
                  <object class="wxButton" name="kept"/>
                </object>
                """);
        Loaded<Dialog> loaded = table.loadDialog(null, "d");
        assertThat(loaded.problems().stream().map(Problem::toString))
                .anyMatch(text -> text.startsWith("test.xrc:3:") && text.contains("wxNO_SUCH_FLAG"))
                .anyMatch(text -> text.startsWith("test.xrc:4:") && text.contains("wxNoSuchClass"))
                .anyMatch(text -> text.startsWith("test.xrc:5:") && text.contains("missing.png"));
        assertThat(ui.call(
                        () -> table.find(loaded.value(), "kept", Button.class).getParent()))
                .isSameAs(loaded.value());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<object class='wxPanel'><object_ref/></object>",
                "<object_ref ref='nowhere'/>",
                "<object class='listitem'/>",
                "<object class='wxRibbonControl'/>",
                "<object class='wxRibbonButtonBar'><object class='button'/></object>",
                "<object class='wxMDIChildFrame'/>",
                "<object class='wxSlider'><style>wxSL_AUTOTICKS</style><tickfreq>0</tickfreq></object>",
                "<object class='wxBitmapComboBox'><object class='wxButton'/></object>",
                "<object class='wxBoxSizer'><object class='sizeritem'><object class='wxAuiManager'/></object></object>",
                "<object class='wxFlexGridSizer'><cols>-7</cols><object class='spacer'/></object>",
                "<object class='wxGridBagSizer'><object class='spacer'><cellpos>0,2000000000</cellpos></object></object>",
                "<object class='wxGridBagSizer'><object class='spacer'><cellpos>2000,2000</cellpos><cellspan>2000,2000</cellspan></object></object>",
                "<object class='wxGridSizer'><rows>100000</rows><cols>100000</cols><object class='spacer'/></object>",
                "<object class='wxFlexGridSizer'><growablerows>-1</growablerows><object class='spacer'/></object>",
                "<object class='wxSlider'><max>9000</max><tickfreq>1</tickfreq></object>",
                "<object class='wxSpinCtrlDouble'><digits>2000000000</digits></object>",
                "<object class='wxPanel'><size>30000,30000</size></object>",
                "<object class='wxButton'><font><size>30000</size></font></object>",
                "<object class='wxButton'><font><encoding>nonesuch</encoding></font></object>",
                "<object class='wxStaticBitmap'><bitmap stock_id='wxART_NEW'/><size>8000,8000</size></object>",
                "<object class='wxTreeCtrl'><imagelist><size>0,1</size><bitmap stock_id='wxART_NEW'/></imagelist></object>",
                "<object class='wxGenericDirCtrl'><filter>A|*.a</filter><defaultfilter>-1</defaultfilter></object>",
                "<object class='wxListCtrl'><style>wxLC_VIRTUAL</style><object class='listitem'/></object>",
                "<object class='wxAuiManager'><object class='wxAuiPaneInfo'><layer>2000000000</layer><object class='wxPanel'/></object></object>",
                "<object class='wxAuiManager'><perspective>layout2|dock_size(1,2000000000,0)=9|</perspective></object>",
                "<object class='wxAuiManager'/><object class='wxAuiManager'/>",
                "<object class='wxInfoBar'><object class='wxInfoBar'/></object>",
                "<object class='wxChoice'><content><object class='wxChoice'/></content></object>",
                "<object class='wxToolBar'><object class='wxPanel'><object class='tool'/></object></object>",
                "<object class='wxMenu'><object class='wxMenuItem'><extra-accels><accel/></extra-accels></object></object>",
                "<object class='wxRibbonBar'><object class='page'><object class='wxRibbonBar'/></object></object>"
            })
    void whatWouldCrashOrHangWxIsAProblem(String content, Scope scope) {
        ResourceTable table = Xrc.tableOf(scope, "<object class='wxDialog' name='d'>\n" + content + "</object>");
        assertThat(table.loadDialog(null, "d").problems()).anyMatch(problem -> problem.line() == 3);
    }

    @Test
    void gridBagsCannotNestUntilTheirLayoutNeverEnds(Scope scope) {
        String nested = "<object class='wxGridBagSizer'><object class='sizeritem'>".repeat(40)
                + "<object class='wxButton'/>"
                + "</object></object>".repeat(40);
        ResourceTable table = Xrc.tableOf(scope, "<object class='wxDialog' name='d'>" + nested + "</object>");

        assertThat(table.loadDialog(null, "d").problems())
                .anyMatch(p -> p.message().contains("nested too deep"));
    }

    @Test
    void imagesAreRelativeToTheFile(Scope scope, Ui ui, @TempDir Path temp) throws Exception {
        Path folder = Files.createDirectories(temp.resolve("a b#c/art"));
        Files.writeString(folder.resolve("red.xpm"), XPM);
        Path file = Files.writeString(
                folder.resolveSibling("UI.XRC"),
                Xrc.document("<object class=\"wxBitmap\" name=\"red\">art/red.xpm</object>"));
        ResourceTable table = Xrc.table(scope);
        table.load(file);
        assertThat(ui.call(() -> table.loadBitmap("red").value().getSize())).isEqualTo(new Size(3, 2));
    }

    @Test
    void aSubclassIsConstructedOverTheDescribedWindow(Scope scope, Ui ui) {
        List<String> seenInConstructor = new ArrayList<>();
        class Form extends Panel {
            Form(Window parent) {
                super(parent);
                getChildren().forEach(child -> seenInConstructor.add(child.getName()));
            }
        }
        ResourceTable table = Xrc.tableOf(scope, """
                <object class="wxPanel" name="form" subclass="Form"><object class="wxButton" name="inner"/></object>
                """);
        table.registerClass("Form", node -> new Form(node.parent()));
        Loaded<Panel> loaded = ui.call(() -> table.loadPanel(new Frame(null, ""), "form"));
        assertThat(loaded.problems()).isEmpty();
        assertThat(loaded.value()).isInstanceOf(Form.class);
        assertThat(seenInConstructor).containsExactly("inner");
    }

    @Test
    void aCustomClassGetsItsPropertiesAndAFailingOneIsAProblem(Scope scope, Ui ui) {
        ResourceTable table = Xrc.tableOf(scope, """
                <object class="wxDialog" name="d">
                  <object class="Badge" name="badge"><caption>New</caption><tooltip>Tip</tooltip></object>
                  <object class="Broken"/>
                  <object class="unknown" name="slot"/>
                </object>
                """);
        table.registerClass(
                "Badge",
                node -> new StaticText(node.parent(), node.property("caption").orElseThrow()));
        table.registerClass("Broken", node -> {
            throw new IllegalStateException("out of order");
        });
        Loaded<Dialog> loaded = table.loadDialog(null, "d");
        assertThat(loaded.problems()).anyMatch(p -> p.line() == 4 && p.message().contains("out of order"));
        ui.run(() -> {
            StaticText badge = table.find(loaded.value(), "badge", StaticText.class);
            assertThat(List.of(badge.getLabel(), badge.getToolTipText())).containsExactly("New", "Tip");
            var button = new Button(loaded.value(), "Mine");
            table.attachUnknownControl(loaded.value(), "slot", button);
            assertThat(table.find(loaded.value(), "slot", Button.class)).isSameAs(button);
        });
    }

    @Test
    void aControlCannotGoIntoADialogThatItOwns(Scope scope, Ui ui) {
        ResourceTable table =
                Xrc.tableOf(scope, "<object class='wxDialog' name='d'><object class='unknown' name='slot'/></object>");
        ui.run(() -> {
            var owner = new Panel(new Frame(null, "Test"));
            Dialog dialog = table.loadDialog(owner, "d").value();

            assertThatThrownBy(() -> table.attachUnknownControl(dialog, "slot", owner))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("cannot go into that place");
        });
    }

    @Test
    void referencesAreMergedWithTheirChanges(Scope scope, Ui ui) {
        ResourceTable table =
                Xrc.tableOf(scope, DIALOG + "<object_ref ref=\"ask\" name=\"again\"><title>Again</title></object_ref>");
        Dialog dialog = table.loadDialog(null, "again").value();
        assertThat(ui.call(dialog::getTitle)).isEqualTo("Again");
        assertThat(ui.call(dialog::getChildren)).hasSize(2);
    }

    @Test
    void eachScopeHasItsOwnResourcesWhichGoWithIt(Scope scope) {
        ResourceTable mine = Xrc.table(scope);
        ResourceTable theirs;
        Dialog dialog;
        try (Scope other = Scope.open("other")) {
            theirs = Xrc.tableOf(other, DIALOG);
            dialog = theirs.loadDialog(null, "ask").value();
            assertThat(theirs.resources()).containsExactly(new ResourceInfo("ask", "wxDialog"));
            assertThatThrownBy(() -> mine.loadDialog(null, "ask")).isInstanceOf(NoSuchElementException.class);
        }
        assertThat(dialog.isDestroyed()).isTrue();
        assertThat(theirs.resources()).isEmpty();
    }
}
