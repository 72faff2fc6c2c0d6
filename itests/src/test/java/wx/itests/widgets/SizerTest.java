package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import wx.core.Ids;
import wx.core.Ui;
import wx.gdi.Colour;
import wx.gdi.Font;
import wx.gdi.Orientation;
import wx.gdi.Point;
import wx.gdi.Rect;
import wx.gdi.Size;
import wx.testing.WxTest;
import wx.widgets.BoxSizer;
import wx.widgets.Button;
import wx.widgets.ColourPickerCtrl;
import wx.widgets.FlexGridSizer;
import wx.widgets.FontPickerCtrl;
import wx.widgets.Frame;
import wx.widgets.GBPosition;
import wx.widgets.GBSpan;
import wx.widgets.GridBagSizer;
import wx.widgets.GridSizer;
import wx.widgets.Panel;
import wx.widgets.Sizer;
import wx.widgets.SizerFlags;
import wx.widgets.SizerItem;
import wx.widgets.StaticLine;
import wx.widgets.StdDialogButtonSizer;
import wx.widgets.Window;
import wx.widgets.WrapSizer;

@WxTest
class SizerTest {
    private static Window box(Window parent) {
        var window = new Window(parent);
        window.setMinSize(new Size(40, 20));
        return window;
    }

    private static void layOut(Panel panel, Sizer sizer, int width, int height) {
        panel.setSizer(sizer);
        panel.setSize(width, height);
        panel.layout();
    }

    @Test
    void flagsShareOutABoxSizer(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            Window fixed = box(panel);
            Window growing = box(panel);
            var row = new BoxSizer(Orientation.HORIZONTAL);
            row.add(growing, new SizerFlags(1).expand().border(Sizer.ALL, 5));
            row.prepend(fixed);

            layOut(panel, row, 200, 100);

            assertThat(growing.getRect()).isEqualTo(new Rect(45, 5, 150, 90));
            row.hide(fixed);
            row.layout();
            assertThat(growing.getRect()).isEqualTo(new Rect(5, 5, 190, 90));
        });
    }

    @Test
    void aGridBagSpansCellsAndRefusesOneThatIsTaken(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            Window wide = box(panel);
            var bag = new GridBagSizer();
            bag.add(box(panel), new GBPosition(0, 0));
            bag.add(box(panel), new GBPosition(0, 1));
            bag.add(wide, new GBPosition(1, 0), new GBSpan(1, 2), Sizer.EXPAND);
            bag.addGrowableCol(1);

            layOut(panel, bag, 200, 100);

            assertThat(wide.getRect()).isEqualTo(new Rect(0, 20, 200, 20));
            assertThatThrownBy(() -> bag.add(box(panel), new GBPosition(1, 1)))
                    .hasMessageContaining("position is taken");
        });
    }

    @Test
    void aWrapSizerStartsANewRow(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var sizer = new WrapSizer(Orientation.HORIZONTAL, 0);
            List<Window> boxes = List.of(box(panel), box(panel), box(panel));
            boxes.forEach(sizer::add);

            layOut(panel, sizer, 100, 100);

            assertThat(boxes.get(2).getPosition()).isEqualTo(new Point(0, 20));
        });
    }

    @Test
    void dialogButtonsTakeGtksOrder(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var ok = new Button(panel, Ids.OK);
            var cancel = new Button(panel, Ids.CANCEL);
            var help = new Button(panel, Ids.HELP);
            var buttons = new StdDialogButtonSizer();
            List.of(ok, cancel, help).forEach(buttons::addButton);
            help.destroy();

            buttons.realize();

            assertThat(buttons.getChildren().stream().map(SizerItem::getWindow).filter(Objects::nonNull))
                    .containsExactly(cancel, ok);
        });
    }

    @Test
    void aGridSizerPutsWindowsInRows(Ui ui) {
        ui.run(() -> {
            var panel = new Panel(new Frame(null, "Grid"));
            var sizer = new FlexGridSizer(2, 5, 5);
            var picker = new ColourPickerCtrl(panel, Colour.WHITE);
            var fonts = new FontPickerCtrl(panel, new Font(14));
            var line = new StaticLine(panel);
            List.of(picker, fonts, line).forEach(sizer::add);
            panel.setSizerAndFit(sizer);
            panel.layout();

            assertThat(fonts.getPosition().x()).isEqualTo(picker.getSize().width() + 5);
            assertThat(line.getPosition().y()).isGreaterThan(picker.getSize().height());
            assertThat(picker.getColour()).isEqualTo(Colour.WHITE);
            assertThat(fonts.getSelectedFont().getPointSize()).isEqualTo(14);
        });
    }

    @Test
    void aGridWithNoColumnsGivenIsOneRow(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var grid = new GridSizer(0);
            panel.setSizer(grid);

            grid.add(new Button(panel, "One"));
            grid.add(new Button(panel, "Two"));
            panel.layout();

            assertThat(grid.getEffectiveColsCount()).isEqualTo(2);
        });
    }
}
