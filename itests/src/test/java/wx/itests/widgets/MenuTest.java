package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import wx.core.ReentrantChangeException;
import wx.core.Ui;
import wx.gdi.Bitmap;
import wx.gdi.Point;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Frame;
import wx.widgets.KeyEvent;
import wx.widgets.Menu;
import wx.widgets.MenuBar;
import wx.widgets.ToolBar;
import wx.widgets.Window;

/** What the handlers of menus and tools may change. */
@WxTest
class MenuTest {
    private final List<Throwable> refusals = new CopyOnWriteArrayList<>();

    @Test
    void aMenuMayBeRefilledAsItOpensButNotRemoved(Ui ui, UiDriver driver) {
        Menu menu = ui.call(Menu::new);
        Frame frame = Stage.show(ui, made -> {
            var bar = new MenuBar();
            menu.append(1, "Old");
            bar.append(menu, "Recent");
            made.setMenuBar(bar);
            menu.onOpen(event -> {
                menu.destroy(1);
                menu.append(2, "New");
                refusals.add(catchThrowable(() -> bar.remove(0)));
            });
            return made;
        });

        driver.click(frame, new Point(15, 10));
        driver.pressKey(KeyEvent.KEY_ESCAPE, 0);

        assertThat(ui.call(() -> menu.getLabel(2))).isEqualTo("New");
        assertThat(refusals).singleElement().isInstanceOf(ReentrantChangeException.class);
    }

    @Test
    void noItemOrToolGoesWhileWxUpdatesThem(Ui ui) {
        ui.run(() -> {
            var menu = new Menu();
            menu.append(1, "Item");
            menu.bind(Window.EVT_UPDATE_UI, event -> refusals.add(catchThrowable(() -> menu.destroy(1))));
            var frame = new Frame(null, "Tools");
            ToolBar bar = frame.createToolBar();
            bar.addTool(2, "Tool", new Bitmap(8, 8));
            bar.onUpdateUi(2, event -> refusals.add(catchThrowable(bar::clearTools)));

            menu.updateUi();
            bar.updateWindowUi();

            bar.destroy();
        });

        assertThat(refusals).hasSize(2).hasOnlyElementsOfType(ReentrantChangeException.class);
    }
}
