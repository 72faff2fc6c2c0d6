package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ids;
import wx.core.Ui;
import wx.gdi.Brush;
import wx.gdi.Colour;
import wx.gdi.Point;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.AutoBufferedPaintDC;
import wx.widgets.BackgroundStyle;
import wx.widgets.Button;
import wx.widgets.Dialog;
import wx.widgets.Frame;
import wx.widgets.KeyEvent;
import wx.widgets.Menu;
import wx.widgets.MenuBar;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;
import wx.widgets.Window;

@WxTest
class UiDriverTest {
    @Test
    void windowsAreFoundByTypeNameLabelAndTitle(Ui ui, UiDriver driver) {
        Frame frame = ui.call(() -> new Frame(null, "Title"));
        List<Button> buttons = ui.call(() -> {
            var panel = new Panel(frame);
            var named = new Button(panel, "First");
            named.setName("primary");
            new Button(panel, "Save").hide();
            frame.show();
            return List.of(named, new Button(panel, "&Save"));
        });

        assertThat(driver.find(Frame.class, "Title")).isSameAs(frame);
        assertThat(driver.find(Button.class)).isSameAs(buttons.get(0));
        assertThat(driver.find(Button.class, "primary")).isSameAs(buttons.get(0));
        assertThat(driver.find(Button.class, "Save")).isSameAs(buttons.get(1));
        assertThat(driver.findAll(frame, Button.class)).isEqualTo(buttons);
    }

    @Test
    void anyTextCanBeTyped(Ui ui, UiDriver driver) {
        String text = "Hi, <you>!\nçà 😀 ok?";
        TextCtrl field = Stage.show(ui, frame -> new TextCtrl(frame, "", TextCtrl.TE_MULTILINE));

        driver.type(field, text);

        driver.waitUntil("all is typed", () -> field.getValue().length() >= text.length());
        assertThat(ui.call(field::getValue)).isEqualTo(text);
    }

    @Test
    void clicksLandWhereTheyAreAimed(Ui ui, UiDriver driver) {
        List<String> seen = new CopyOnWriteArrayList<>();
        Window canvas = Stage.show(ui, frame -> {
            var window = new Window(frame);
            window.onRightDown(e -> seen.add("right " + e.getX() + "," + e.getY()));
            window.onLeftDoubleClick(e -> seen.add("double " + e.getX() + "," + e.getY()));
            return window;
        });

        driver.rightClick(canvas, new Point(10, 20));
        driver.doubleClick(canvas, new Point(30, 40));

        driver.waitUntil("both arrive", () -> seen.size() == 2);
        assertThat(seen).containsExactly("right 10,20", "double 30,40");
    }

    @Test
    void nestedDialogsAreAnsweredInnermostFirst(Ui ui, UiDriver driver) {
        List<String> answers = new CopyOnWriteArrayList<>();
        ui.post(() -> {
            var outer = new Dialog(null, "Outer");
            outer.setSizerAndFit(outer.createStdDialogButtonSizer(Dialog.OK | Dialog.CANCEL));
            ui.post(() -> answers.add("inner " + new Dialog(outer, "Inner").showModal()));
            answers.add("outer " + outer.showModal());
        });

        driver.find(Dialog.class, "Inner");
        driver.answerDialog(Ids.NO);
        driver.answerDialog(Ids.CANCEL);

        driver.waitUntil("both end", () -> answers.size() == 2);
        assertThat(answers).containsExactly("inner " + Ids.NO, "outer " + Ids.CANCEL);
    }

    @Test
    void aScreenshotShowsWhatWasPainted(Ui ui, UiDriver driver, @TempDir Path folder) throws IOException {
        Window canvas = Stage.show(ui, frame -> {
            var window = new Window(frame);
            window.setBackgroundStyle(BackgroundStyle.PAINT);
            window.onPaint(e -> {
                var dc = new AutoBufferedPaintDC(window);
                dc.setBackground(new Brush(Colour.RED));
                dc.clear();
            });
            return window;
        });
        Path file = folder.resolve("canvas.png");

        driver.screenshot(canvas, file);

        assertThat(ImageIO.read(file.toFile()).getRGB(5, 5)).isEqualTo(0xFFFF0000);
    }

    @Test
    void mouseAndKeysArriveAsEvents(Ui ui, UiDriver driver) {
        List<String> seen = new ArrayList<>();
        Window canvas = ui.call(() -> {
            var frame = new Frame(null, "Input");
            var window = new Window(frame, Window.WANTS_CHARS);
            window.onLeftDown(e -> {
                seen.add("left " + e.leftIsDown());
                window.setFocus();
            });
            window.onChar(e -> seen.add(Character.toString(e.getUnicodeKey()) + " " + e.shiftDown()));
            frame.show();
            return window;
        });

        driver.type(canvas, "a");
        driver.pressKey('B', KeyEvent.MOD_SHIFT);

        driver.waitUntil("all input arrives", () -> seen.size() >= 3);
        assertThat(ui.call(() -> List.copyOf(seen))).containsExactly("left true", "a false", "B true");
    }

    @Test
    void aPickedMenuItemOpensADialogThatTheTestAnswers(Ui ui, UiDriver driver) {
        List<Integer> answers = new ArrayList<>();
        Frame frame = ui.call(() -> {
            var owner = new Frame(null, "Menus");
            var menu = new Menu();
            menu.append(7, "&Ask");
            var bar = new MenuBar();
            bar.append(menu, "&File");
            owner.setMenuBar(bar);
            owner.onMenu(7, e -> {
                var dialog = new Dialog(owner, "Question");
                new Button(dialog, Ids.OK, "Agree");
                answers.add(dialog.showModal());
            });
            owner.show();
            return owner;
        });

        driver.pickMenuItem(frame, "File", "Ask");
        driver.click(driver.find(Button.class, "Agree"));

        driver.waitUntil("the dialog is answered", () -> answers.equals(List.of(Ids.OK)));
    }
}
