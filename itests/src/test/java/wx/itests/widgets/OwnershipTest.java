package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import wx.core.NativeObject;
import wx.core.Ui;
import wx.gdi.Bitmap;
import wx.gdi.Colour;
import wx.gdi.Image;
import wx.gdi.ImageList;
import wx.gdi.Orientation;
import wx.gdi.Rect;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.BoxSizer;
import wx.widgets.Choice;
import wx.widgets.Menu;
import wx.widgets.MenuBar;
import wx.widgets.Panel;
import wx.widgets.SizerItem;
import wx.widgets.StaticBoxSizer;
import wx.widgets.TextDropTarget;
import wx.widgets.Tool;
import wx.widgets.ToolBar;
import wx.widgets.ToolTip;
import wx.widgets.WrapSizer;
import wx.widgets.data.ListCtrl;

/** Objects pass into containers and out again, and end with whoever has them then. */
@WxTest
class OwnershipTest {
    @Test
    void aDetachedSizerIsJavasAgain(Ui ui) {
        ui.run(() -> {
            var outer = new BoxSizer(Orientation.VERTICAL);
            var kept = new BoxSizer(Orientation.HORIZONTAL);
            var lost = new BoxSizer(Orientation.HORIZONTAL);
            SizerItem item = outer.add(kept);
            outer.add(lost);
            assertThatThrownBy(kept::close).hasMessageContaining("belongs to another object");
            assertThatThrownBy(() -> new WrapSizer().add(kept)).hasMessageContaining("sizer already belongs");

            outer.detach(kept);
            outer.close();

            assertThat(List.of(item.isDestroyed(), lost.isDestroyed(), kept.isDestroyed()))
                    .containsExactly(true, true, false);
            kept.close();
            assertThat(kept.isDestroyed()).isTrue();
        });
    }

    @Test
    void aRefusedCallLeavesOwnershipWhereItWas(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var sizer = new BoxSizer(Orientation.VERTICAL);
            sizer.add(panel);

            assertThatThrownBy(() -> panel.setSizer(sizer)).hasMessageContaining("sizer holds a window");

            sizer.close();
            assertThat(panel.getContainingSizer()).isNull();
        });
    }

    @Test
    void aMenuMovesFromOneBarToAnother(Ui ui, UiDriver driver) {
        Menu menu = ui.call(Menu::new);
        MenuBar second = ui.call(() -> {
            var first = new MenuBar();
            var other = new MenuBar();
            menu.append(5, "Item");
            first.append(menu, "Menu");
            assertThat(first.remove(0)).isSameAs(menu);
            first.destroy();
            other.append(menu, "Moved");
            assertThat(other.findItem(5).getMenu()).isSameAs(menu);
            return other;
        });

        ui.run(second::destroy);

        driver.waitUntil("the menu ends with its bar", menu::isDestroyed);
    }

    @Test
    void aWindowEndsWhatItIsGivenInPlaceOfSomethingElse(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var tip = new ToolTip("First");
            var target = new TextDropTarget() {
                @Override
                public boolean onDropText(int x, int y, String text) {
                    return true;
                }
            };
            panel.setToolTip(tip);
            panel.setDropTarget(target);
            assertThat(panel.getToolTip()).isSameAs(tip);

            panel.setToolTip(new ToolTip("Second"));
            panel.setDropTarget(null);

            assertThat(panel.getToolTipText()).isEqualTo("Second");
            assertThat(List.of(tip, target)).allMatch(NativeObject::isDestroyed);
        });
    }

    @Test
    void aClosedImageListLivesOnForTheControlThatUsesIt(Ui ui, UiDriver driver) {
        ListCtrl list = Stage.show(ui, frame -> {
            var made = new ListCtrl(frame, ListCtrl.LC_ICON);
            try (var images = new ImageList(16, 16)) {
                var red = new Image(16, 16);
                red.setRGB(new Rect(0, 0, 16, 16), 255, 0, 0);
                made.setNormalImageList(images);
                made.insertItem(0, "Red", images.add(new Bitmap(red)));
            }
            return made;
        });

        driver.waitUntil("the picture is painted", () -> {
            Image shot = list.capture();
            return IntStream.range(0, 3600)
                    .anyMatch(i -> shot.getPixel(i % 60, i / 60).equals(Colour.RED));
        });
    }

    @Test
    void containersForgetAChildThatIsDestroyed(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var bar = new ToolBar(panel);
            var choice = new Choice(bar);
            Tool tool = bar.addControl(choice);
            var framed = new StaticBoxSizer(Orientation.VERTICAL, panel, "Frame");
            framed.addSpacer(30);

            choice.destroy();
            framed.getStaticBox().destroy();

            assertThat(tool.isDestroyed()).isTrue();
            assertThat(bar.getToolsCount()).isZero();
            assertThat(framed.getMinSize().height()).isEqualTo(30);
        });
    }
}
