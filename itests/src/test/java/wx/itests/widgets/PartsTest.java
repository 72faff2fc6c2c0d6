package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Orientation;
import wx.itests.support.Xrc;
import wx.resources.ResourceTable;
import wx.testing.WxTest;
import wx.widgets.BoxSizer;
import wx.widgets.CollapsiblePane;
import wx.widgets.Dialog;
import wx.widgets.Frame;
import wx.widgets.Panel;
import wx.widgets.StaticBoxSizer;
import wx.widgets.Window;
import wx.widgets.data.Grid;

/** A window is protected unless Java or an XRC object has made it. */
@WxTest
class PartsTest {
    @ParameterizedTest
    @ValueSource(strings = {"wxGenericDirCtrl", "wxEditableListBox", "wxTimePickerCtrl", "wxPropertySheetDialog"})
    void whatAControlMakesForItselfCanBeReadButNotTaken(String name, Scope scope, Ui ui) {
        ui.run(() -> {
            Window control = load(scope, "<object class='%s' name='only'/>".formatted(name));
            List<Window> parts = control.getChildren();

            assertThatThrownBy(control::destroyChildren).hasMessageContaining("parts");

            assertThat(parts).isNotEmpty().allSatisfy(part -> {
                assertThat(part.getParent()).isSameAs(control);
                assertThatThrownBy(part::destroy).hasMessageContaining("part");
                assertThatThrownBy(() -> part.reparent(Stage.panel())).isInstanceOf(IllegalStateException.class);
            });
            assertThat(control.getSizer()).isNull();
        });
    }

    @Test
    void theObjectsOfAResourceAreThePrograms(Scope scope, Ui ui) {
        ui.run(() -> {
            Window panel = load(scope, """
                    <object class='wxPanel' name='only'><object class='wxBoxSizer'>
                      <object class='sizeritem'><object class='wxButton'/></object>
                    </object></object>""");

            panel.getChildren().get(0).destroy();

            assertThat(panel.getSizer().getItemCount()).isZero();
        });
    }

    @Test
    void soIsWhatWxMakesAtItsRequest(Ui ui) {
        ui.run(() -> {
            var frame = new Frame(null, "");
            var dialog = new Dialog(frame, "");
            dialog.setSizer(dialog.createSeparatedButtonSizer(Dialog.OK));
            List<Window> made = List.of(
                    frame.createStatusBar(),
                    frame.createToolBar(),
                    new StaticBoxSizer(Orientation.VERTICAL, frame).getStaticBox(),
                    dialog.getChildren().get(0));

            made.forEach(Window::destroy);

            assertThat(made).allMatch(Window::isDestroyed);
        });
    }

    @Test
    void aPartTakesTheProgramsChildrenAndSizer(Ui ui) {
        ui.run(() -> {
            Window pane = new CollapsiblePane(Stage.panel(), "More").getPane();
            var column = new BoxSizer(Orientation.VERTICAL);
            pane.setSizer(column);
            column.add(new Panel(pane));

            pane.destroyChildren();

            assertThat(pane.getSizer()).isSameAs(column);
            assertThat(pane.getChildren()).isEmpty();
            assertThatThrownBy(pane::destroy).hasMessageContaining("part");
        });
    }

    private static Window load(Scope scope, String object) {
        ResourceTable table = Xrc.tableOf(scope, object);
        return (Window)
                table.loadObject(Stage.panel(), table.resources().get(0)).value();
    }

    @Test
    void thePartsOfAControlCannotBeTakenFromIt(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            Window cells = new Grid(panel).getChildren().get(0);

            assertThatThrownBy(cells::destroy).hasMessageContaining("part");
            assertThatThrownBy(() -> cells.reparent(panel)).isInstanceOf(IllegalStateException.class);
            assertThatThrownBy(() -> panel.reparent(panel)).hasMessageContaining("parent must not be this window");
        });
    }
}
