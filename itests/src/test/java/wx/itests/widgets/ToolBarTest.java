package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.gdi.Bitmap;
import wx.gdi.Point;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.Frame;
import wx.widgets.TextCtrl;
import wx.widgets.ToolBar;

@WxTest
class ToolBarTest {
    @Test
    void aToolTogglesAndSendsItsId(Ui ui, UiDriver driver) {
        List<String> seen = new CopyOnWriteArrayList<>();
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
    @ExtendWith(InChildJvm.class)
    void aToolBarMayBeClearedAsDisablingItTakesTheFocus(Ui ui, UiDriver driver) {
        ToolBar bar = Stage.show(ui, Frame::createToolBar);
        TextCtrl field = ui.call(() -> {
            var made = new TextCtrl(bar);
            bar.addControl(made);
            bar.addTool(1, "One", new Bitmap(8, 8));
            bar.addTool(2, "Two", new Bitmap(8, 8));
            bar.realize();
            return made;
        });
        driver.click(field);
        ui.run(() -> field.onKillFocus(event -> {
            event.skip();
            bar.clearTools();
        }));

        ui.run(bar::disable);

        driver.waitUntil("the tools have gone", () -> bar.getToolsCount() == 0);
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aToolBarMayBeClearedAsOneOfItsControlsIsSized(Ui ui, UiDriver driver) {
        ToolBar bar = Stage.show(ui, Frame::createToolBar);
        ui.run(() -> {
            bar.addTool(1, "One", new Bitmap(8, 8));
            var field = new TextCtrl(bar);
            bar.addControl(field);
            bar.addTool(2, "Two", new Bitmap(8, 8));
            bar.realize();
            field.onSize(event -> bar.clearTools());
        });

        driver.waitUntil("the tools have gone", () -> bar.getToolsCount() == 0);
        driver.waitForIdle();
    }

    @Test
    void eachHandlerOfAControlHearsOfOneSizeEventOnce(Ui ui, UiDriver driver) {
        TextCtrl field = Stage.show(ui, frame -> {
            ToolBar bar = frame.createToolBar();
            var made = new TextCtrl(bar);
            bar.addControl(made);
            bar.realize();
            return made;
        });
        driver.waitUntil("it is shown", field::isShownOnScreen);
        driver.waitForIdle();
        List<String> seen = new CopyOnWriteArrayList<>();

        ui.run(() -> {
            for (String name : List.of("first", "second")) {
                field.onSize(event -> {
                    event.skip();
                    seen.add(name);
                });
            }
            field.postSizeEvent();
        });

        driver.waitUntil("both have run", () -> seen.size() >= 2);
        driver.waitForIdle();
        assertThat(seen).containsExactlyInAnyOrder("first", "second");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aControlThatLosesTheFocusAsItsToolGoesClearsTheBar(Ui ui, UiDriver driver) {
        ToolBar bar = Stage.show(ui, Frame::createToolBar);
        var button = ui.call(() -> new Button(bar, "Go"));
        ui.run(() -> {
            bar.addControl(button);
            bar.realize();
        });
        driver.waitUntil("it is shown", button::isShownOnScreen);
        driver.click(button);
        ui.run(button::setFocus);
        driver.waitUntil("it has the focus", button::hasFocus);
        driver.waitForIdle();
        List<Integer> toolsSeen = new CopyOnWriteArrayList<>();

        ui.run(() -> {
            button.onKillFocus(event -> {
                event.skip();
                toolsSeen.add(bar.getToolsCount());
                bar.clearTools();
            });
            button.destroy();
        });

        assertThat(toolsSeen).containsExactly(0);
    }
}
