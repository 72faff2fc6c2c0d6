package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.gdi.Bitmap;
import wx.gdi.Colour;
import wx.gdi.Font;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.AcceleratorTable;
import wx.widgets.BitmapButton;
import wx.widgets.CalendarCtrl;
import wx.widgets.CloseEvent;
import wx.widgets.ColourPickerCtrl;
import wx.widgets.DatePickerCtrl;
import wx.widgets.Dialog;
import wx.widgets.DirPickerCtrl;
import wx.widgets.FilePickerCtrl;
import wx.widgets.FontPickerCtrl;
import wx.widgets.Frame;
import wx.widgets.HyperlinkCtrl;
import wx.widgets.KeyEvent;
import wx.widgets.Menu;
import wx.widgets.Panel;
import wx.widgets.ScrollBar;
import wx.widgets.SpinButton;
import wx.widgets.SpinCtrlDouble;
import wx.widgets.StaticBox;
import wx.widgets.TextCtrl;
import wx.widgets.ToolBar;
import wx.widgets.Window;

/** Buttons, tools, menus and shortcuts, and the events that they send. */
@WxTest
class CommandsTest {
    private final List<String> seen = new CopyOnWriteArrayList<>();

    @Test
    void aBitmapButtonAndALinkAreClicked(Ui ui, UiDriver driver) {
        Stage.show(ui, frame -> {
            var group = new StaticBox(new Panel(frame), "Group");
            group.setSize(300, 200);
            var button = new BitmapButton(group, new Bitmap(16, 16));
            var link = new HyperlinkCtrl(group, "Link", "about:blank");
            link.move(100, 50);
            button.onClick(e -> seen.add("button " + button.getBitmap().getWidth()));
            link.onClick(e -> seen.add(e.getUrl()));
            return group;
        });

        driver.click(driver.find(BitmapButton.class));
        driver.click(driver.find(HyperlinkCtrl.class));

        driver.waitUntil("both are clicked", () -> seen.size() == 2);
        assertThat(seen).containsExactly("button 16", "about:blank");
    }

    @Test
    void aToolTogglesAndSendsItsId(Ui ui, UiDriver driver) {
        ToolBar bar = Stage.show(ui, frame -> {
            ToolBar made = frame.createToolBar();
            made.addCheckTool(7, "Bold", new Bitmap(24, 24));
            made.realize();
            frame.onMenu(7, e -> seen.add("checked " + e.isChecked()));
            return made;
        });

        driver.click(bar, new Point(18, 18));

        driver.waitUntil("the tool is pressed", () -> seen.contains("checked true"));
        ui.run(() -> {
            assertThat(bar.findById(7).isToggled()).isTrue();
            assertThatThrownBy(() -> bar.enableTool(8, false)).hasMessageContaining("no tool has the id 8");
        });
    }

    @Test
    void aShortcutSendsAMenuEvent(Ui ui, UiDriver driver) {
        TextCtrl field = Stage.show(ui, frame -> {
            frame.setAcceleratorTable(new AcceleratorTable(List.of(AcceleratorTable.parse("Ctrl+Shift+K", 9))));
            frame.onMenu(9, e -> seen.add("shortcut"));
            return new TextCtrl(frame);
        });

        driver.click(field);
        driver.pressKey('K', KeyEvent.MOD_CONTROL | KeyEvent.MOD_SHIFT);

        driver.waitUntil("it arrives", () -> seen.contains("shortcut"));
    }

    @Test
    void aContextMenuOpensUpdatesItsItemsAndIsPickedFrom(Ui ui, UiDriver driver) {
        Window canvas = Stage.show(ui, frame -> {
            var window = new Window(frame);
            var menu = new Menu();
            menu.append(1, "Disabled");
            menu.append(2, "Enabled");
            window.onUpdateUi(1, e -> e.enable(false));
            menu.onOpen(e -> {
                seen.add("open " + (e.getMenu() == menu));
                e.skip();
            });
            menu.onMenu(e -> seen.add("picked " + e.getId() + " " + menu.isEnabled(1)));
            window.onContextMenu(e -> window.popupMenu(
                    menu, window.screenToClient(e.getPosition()).plus(new Point(20, 20))));
            return window;
        });

        driver.rightClick(canvas, new Point(20, 20));
        driver.waitUntil("the menu opens", () -> seen.contains("open true"));
        driver.click(canvas, new Point(70, 78));

        driver.waitUntil("the enabled item is picked", () -> seen.contains("picked 2 false"));
    }

    @Test
    void aFrameReportsItsChangesAndCanRefuseToClose(Ui ui, UiDriver driver) {
        Frame frame = Stage.show(ui, shown -> shown);
        ui.run(() -> {
            var child = new TextCtrl(new Panel(frame));
            child.onSize(e -> seen.add("size " + e.getSize().width()));
            child.onSetFocus(e -> seen.add("focus"));
            frame.onMove(e -> seen.add("move " + e.getPosition().x()));
            frame.onClose(CloseEvent::veto);
            frame.createStatusBar(2).pushStatusText("Busy", 1);
            child.setSize(123, 40);
            frame.move(50, 60);

            assertThat(frame.close()).isFalse();
            assertThat(frame.getStatusBar().getStatusText(1)).isEqualTo("Busy");
        });

        driver.click(driver.find(TextCtrl.class));

        driver.waitUntil("all arrive", () -> seen.containsAll(List.of("size 123", "focus", "move 50")));
    }

    @Test
    void arrowsAndScrollBarsStepThroughTheirRange(Ui ui, UiDriver driver) {
        Stage.show(ui, frame -> {
            var panel = new Panel(frame);
            var arrows = new SpinButton(panel);
            var bar = new ScrollBar(panel);
            arrows.setRange(0, 5);
            arrows.onChange(e -> seen.add("spin " + e.getPosition()));
            bar.setSize(0, 150, 300, 20);
            bar.setScrollbar(0, 10, 100, 10);
            bar.onChange(e -> seen.add("scroll " + e.getOrientation()));
            return panel;
        });
        SpinButton arrows = driver.find(SpinButton.class);

        driver.click(arrows, ui.call(() -> new Point(arrows.getSize().width() - 8, 8)));
        driver.click(driver.find(ScrollBar.class));

        driver.waitUntil("both move", () -> seen.containsAll(List.of("spin 1", "scroll HORIZONTAL")));
        assertThat(ui.call(driver.find(ScrollBar.class)::getThumbPosition)).isPositive();
    }

    @Test
    void aCalendarReportsTheDayThatIsClicked(Ui ui, UiDriver driver) {
        Stage.show(ui, frame -> {
            var panel = new Panel(frame);
            var calendar = new CalendarCtrl(panel, LocalDate.of(2024, 2, 1));
            calendar.setSize(0, 0, 280, 200);
            calendar.onSelectionChanged(
                    e -> seen.add("month " + e.getDate().orElseThrow().getMonth()));
            return panel;
        });

        driver.click(driver.find(CalendarCtrl.class));

        driver.waitUntil("a day is picked", () -> seen.contains("month FEBRUARY"));
    }

    @Test
    void pickersReportWhatIsTypedIntoThem(Ui ui, @TempDir Path folder) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var colours = new ColourPickerCtrl(panel, Colour.BLACK, ColourPickerCtrl.CLRP_USE_TEXTCTRL);
            var fonts = new FontPickerCtrl(panel, new Font(10), FontPickerCtrl.FNTP_USE_TEXTCTRL);
            var folders = new DirPickerCtrl(panel, "Folder", DirPickerCtrl.DIRP_USE_TEXTCTRL);
            colours.onChange(e -> seen.add(e.getColour().toHtml()));
            fonts.onChange(e -> seen.add("size " + e.getFont().getPointSize()));
            folders.onChange(e -> seen.add(e.getPath().toString()));

            Map.of(colours, "#FF8000", fonts, "Sans 20", folders, folder.toString())
                    .forEach((picker, text) -> ((TextCtrl) picker.getChildren().get(0)).setValue(text));

            assertThat(seen).containsExactlyInAnyOrder("#FF8000", "size 20", folder.toString());
        });
    }

    @Test
    void pickersKeepWhatTheyAreSetTo(Ui ui, @TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("chosen.txt"));
        ui.run(() -> {
            Panel panel = Stage.panel();
            var files = new FilePickerCtrl(panel);
            var folders = new DirPickerCtrl(panel);
            var number = new SpinCtrlDouble(panel, 0.25, 0, 1, 0.05);
            assertThat(files.getPath()).isEmpty();

            files.setPath(file);
            folders.setPath(folder);
            number.setValue(7);

            assertThat(files.getPath()).contains(file);
            assertThat(folders.getPath()).contains(folder);
            assertThat(number.getValue()).isEqualTo(1);
            for (LocalDate day :
                    List.of(LocalDate.of(2024, 2, 29), LocalDate.of(1969, 12, 31), LocalDate.of(2100, 3, 1))) {
                assertThat(new CalendarCtrl(panel, day).getDate()).isEqualTo(day);
                assertThat(new DatePickerCtrl(panel, day).getValue()).contains(day);
            }
            assertThatThrownBy(() -> new CalendarCtrl(panel, LocalDate.MAX))
                    .hasMessageContaining("value must be in a year");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aFilePickerOutlivesTheWindowThatWasActiveWhenItWasMade(Ui ui, UiDriver driver) {
        Frame other = Stage.show(ui, frame -> frame);
        driver.waitForIdle();
        Dialog dialog = ui.call(() -> {
            var made = new Dialog(null, "Pickers");
            new FilePickerCtrl(made, "File", "*", FilePickerCtrl.FLP_OPEN);
            new DirPickerCtrl(made);
            return made;
        });

        ui.run(other::destroy);
        driver.waitForIdle();
        ui.run(dialog::destroy);

        driver.waitForIdle();
        assertThat(dialog.isDestroyed()).isTrue();
    }
}
