package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.itests.support.InChildJvm;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.CollapsiblePane;
import wx.widgets.Panel;
import wx.widgets.SplitterWindow;

@WxTest
class SplitterWindowTest {
    @Test
    void aSplitterAndACollapsiblePaneHideWhatIsFolded(Ui ui) {
        ui.run(() -> {
            var splitter = new SplitterWindow(Stage.panel());
            var folder = new CollapsiblePane(splitter, "More");
            var right = new Panel(splitter);
            splitter.splitVertically(folder, right);
            var inside = new Button(folder.getPane(), "Inside");

            splitter.unsplit();
            folder.expand();

            assertThat(right.isShown()).isFalse();
            assertThat(splitter.isSplit()).isFalse();
            assertThat(folder.isExpanded()).isTrue();
            inside.destroy();
            assertThat(folder.getPane().getChildren()).isEmpty();
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void bothPanesOfASplitterMayEndWhileItSizesThem(Ui ui) {
        ui.run(() -> {
            var splitter = new SplitterWindow(Stage.panel());
            splitter.setSize(300, 200);
            var left = new Panel(splitter);
            var right = new Panel(splitter);
            splitter.splitVertically(left, right, 100);
            right.onSize(event -> splitter.destroyChildren());

            splitter.setSashPosition(150);

            assertThat(splitter.getWindow1()).isNull();
            assertThat(List.of(left, right)).allMatch(Panel::isDestroyed);
        });
    }
}
