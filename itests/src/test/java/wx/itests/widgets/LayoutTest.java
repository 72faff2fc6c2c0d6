package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ids;
import wx.core.Ui;
import wx.gdi.Colour;
import wx.gdi.Font;
import wx.gdi.Orientation;
import wx.gdi.Point;
import wx.gdi.Rect;
import wx.gdi.Size;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.BookCtrl;
import wx.widgets.BoxSizer;
import wx.widgets.Button;
import wx.widgets.Choicebook;
import wx.widgets.CollapsiblePane;
import wx.widgets.ColourPickerCtrl;
import wx.widgets.FlexGridSizer;
import wx.widgets.FontPickerCtrl;
import wx.widgets.Frame;
import wx.widgets.GBPosition;
import wx.widgets.GBSpan;
import wx.widgets.GridBagSizer;
import wx.widgets.Listbook;
import wx.widgets.Notebook;
import wx.widgets.Panel;
import wx.widgets.ScrolledWindow;
import wx.widgets.Simplebook;
import wx.widgets.Sizer;
import wx.widgets.SizerFlags;
import wx.widgets.SizerItem;
import wx.widgets.SplitterWindow;
import wx.widgets.StaticLine;
import wx.widgets.StdDialogButtonSizer;
import wx.widgets.Treebook;
import wx.widgets.Window;
import wx.widgets.WrapSizer;
import wx.widgets.aui.AuiDock;
import wx.widgets.aui.AuiManager;
import wx.widgets.aui.AuiNotebook;
import wx.widgets.aui.AuiPaneInfo;

@WxTest
class LayoutTest {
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
    void everyBookTurnsItsPagesAndLosesOneThatIsDestroyed(Ui ui) {
        List<Function<Window, BookCtrl>> kinds = List.of(
                Notebook::new, Listbook::new, Choicebook::new, Treebook::new, Simplebook::new, AuiNotebook::new);
        kinds.forEach(kind -> ui.run(() -> {
            BookCtrl book = kind.apply(Stage.panel());
            List<Panel> pages = List.of(new Panel(book), new Panel(book), new Panel(book));
            pages.forEach(page -> book.addPage(page, "Page " + pages.indexOf(page)));

            book.setSelection(2);
            pages.get(0).destroy();

            assertThat(book.getCurrentPage()).as("%s", book).isSameAs(pages.get(2));
            assertThat(book.getPageText(0)).isEqualTo("Page 1");
            book.deleteAllPages();
            assertThat(pages).allMatch(Panel::isDestroyed);
        }));
    }

    @Test
    void aPageThatItsBooksHandlerDestroysIsRemovedAfterwards(Ui ui, UiDriver driver) {
        Notebook book = Stage.show(ui, Notebook::new);
        ui.run(() -> {
            List.of("First", "Second").forEach(title -> book.addPage(new Panel(book), title));
            Window first = book.getPage(0);
            book.onPageChanged(e -> {
                if (!first.isDestroyed()) {
                    first.destroy();
                    assertThatThrownBy(() -> book.removePage(0)).hasMessageContaining("post a task");
                }
            });

            book.setSelection(1);
        });

        driver.waitUntil("one page is left", () -> book.getPageCount() == 1);
        assertThat(ui.call(() -> book.getPageText(0))).isEqualTo("Second");
    }

    @Test
    void aHandlerCanRefuseToLeaveAPage(Ui ui) {
        ui.run(() -> {
            var book = new Treebook(Stage.panel());
            book.addPage(new Panel(book), "Top", true);
            book.addSubPage(new Panel(book), "Below");
            book.onPageChanging(e -> e.veto());

            book.setSelection(1);

            assertThat(book.getSelection()).isZero();
            assertThat(book.getPageParent(1)).isZero();
        });
    }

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
    void aScrolledWindowShiftsItsCoordinates(Ui ui, UiDriver driver) {
        ScrolledWindow window = Stage.show(ui, ScrolledWindow::new);
        driver.waitForIdle();
        ui.run(() -> {
            window.setScrollRate(10, 10);
            window.setVirtualSize(new Size(2000, 2000));

            window.scroll(3, 7);

            assertThat(window.calcUnscrolledPosition(new Point(1, 1))).isEqualTo(new Point(31, 71));
        });
    }

    @Test
    void panesDockComeBackFromAPerspectiveAndGoWithTheirWindow(Ui ui, UiDriver driver) {
        AuiManager manager = Stage.show(ui, AuiManager::new);
        Panel side = ui.call(() -> new Panel(manager.getManagedWindow()));
        Panel centre = ui.call(() -> new Panel(manager.getManagedWindow()));
        String perspective = ui.call(() -> {
            manager.addPane(side, new AuiPaneInfo().name("side").left().bestSize(new Size(100, 100)));
            manager.addPane(centre, new AuiPaneInfo().name("centre").centrePane());
            manager.update();
            return manager.savePerspective();
        });
        BooleanSupplier isOnTheLeft =
                () -> side.getPosition().x() < centre.getPosition().x();
        driver.waitUntil("it docks on the left", isOnTheLeft);

        ui.run(() -> {
            manager.setPane(side, manager.getPane(side).right());
            manager.update();
            assertThat(isOnTheLeft.getAsBoolean()).isFalse();
            manager.loadPerspective(perspective);
            assertThat(manager.getPane(side).getDirection()).isEqualTo(AuiDock.LEFT);

            side.destroy();

            assertThat(manager.getPaneWindows()).containsExactly(centre);
            assertThat(centre.getSize().width()).isGreaterThan(390);
            manager.getManagedWindow().destroy();
            assertThatThrownBy(manager::update).hasMessageContaining("managed window is gone");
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
