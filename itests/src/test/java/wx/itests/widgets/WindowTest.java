package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ids;
import wx.core.ReentrantChangeException;
import wx.core.Ui;
import wx.gdi.Orientation;
import wx.gdi.Size;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.BoxSizer;
import wx.widgets.Button;
import wx.widgets.Frame;
import wx.widgets.Gauge;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;

/** What holds for every window. */
@WxTest
class WindowTest {
    @Test
    void aStyleOfMinusOneIsTheUsualOne(Ui ui) {
        ui.run(() -> {
            Panel parent = Stage.panel();

            assertThat(new Panel(parent, Ids.ANY).getWindowStyleFlag()).isEqualTo(parent.getWindowStyleFlag());
            assertThat(new TextCtrl(parent, "", Ids.ANY).isMultiLine()).isFalse();
        });
    }

    @Test
    void aWindowMayMoveBeforeItLeavesItsSizerButNotIntoACircle(Ui ui) {
        ui.run(() -> {
            Panel host = Stage.panel();
            var moved = new Panel(host);
            var column = new BoxSizer(Orientation.VERTICAL);
            host.setSizer(column);
            column.add(moved);

            assertThat(moved.reparent(host.getParent())).isTrue();
            assertThatThrownBy(() -> host.reparent(moved)).hasMessageContaining("still in a sizer");
            assertThat(column.detach(moved)).isTrue();
            assertThat(host.reparent(moved)).isTrue();
        });
    }

    @Test
    void aChildMayLieFarOutsideItsParentAndAGaugeMayBeEmpty(Ui ui) {
        ui.run(() -> {
            var gauge = new Gauge(Stage.panel(), 0);

            gauge.move(0, 40_000);

            assertThat(gauge.getPosition().y()).isEqualTo(40_000);
            assertThat(gauge.getRange()).isZero();
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aWindowCannotMoveWhileWxWalksThroughItsSiblings(Ui ui, UiDriver driver) {
        var refusal = new AtomicReference<Throwable>();
        Panel host = Stage.show(ui, Panel::new);
        ui.run(() -> {
            var button = new Button(host, "Moves");
            var target = new Panel(host);
            button.onIdle(event -> {
                if (refusal.get() == null) {
                    refusal.set(catchThrowable(() -> button.reparent(target)));
                    button.whenSettled(() -> button.reparent(target));
                }
            });
        });

        driver.waitUntil("the button has moved", () -> host.getChildren().size() == 1);

        assertThat(refusal.get()).isInstanceOf(ReentrantChangeException.class).hasMessageContaining("onIdle");
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aSizeHandlerMayGiveTheFocusWhileItsFrameIsFirstShown(Ui ui, UiDriver driver) {
        var sizes = new AtomicInteger();
        TextCtrl text = ui.call(() -> {
            var frame = new Frame(null, "First");
            var field = new TextCtrl(frame);
            frame.createStatusBar().onSize(event -> {
                event.skip();
                sizes.incrementAndGet();
                field.setFocus();
            });
            frame.show();
            return field;
        });

        driver.type(text, "ok");

        driver.waitUntil("the text is typed", () -> text.getValue().equals("ok"));
        assertThat(sizes).hasPositiveValue();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aWindowMayMoveAndEndWhileItIsGettingTheFocus(Ui ui, UiDriver driver) {
        Panel host = Stage.show(ui, Panel::new);
        TextCtrl first = ui.call(() -> new TextCtrl(host));
        Button next = ui.call(() -> new Button(host, "Next"));
        ui.run(() -> next.move(0, 100));
        driver.type(first, "a");
        ui.run(() -> first.onKillFocus(event -> {
            event.skip();
            if (!next.isDestroyed()) {
                next.reparent(new Panel(host));
                next.destroy();
            }
        }));

        ui.run(next::setFocus);
        driver.waitForIdle();
        driver.type("b");

        assertThat(next.isDestroyed()).isTrue();
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aWindowCannotMoveIntoItsOwnDialog(Ui ui) {
        ui.run(() -> {
            var owner = new Panel(Stage.panel());
            var inside = new Panel(new Frame(owner, "Owned"));

            assertThatThrownBy(() -> owner.reparent(inside)).hasMessageContaining("lie inside it");
        });
    }

    @Test
    @ExtendWith(InChildJvm.class)
    void aResultThatWxCannotTakeGivesWayToWxsOwn(Ui ui) {
        ui.run(() -> {
            Panel panel = Stage.panel();
            var vast = new Button(panel, "Same") {
                @Override
                protected Size doGetBestSize() {
                    return new Size(Integer.MAX_VALUE, 1);
                }
            };
            vast.invalidateBestSize();

            assertThat(vast.getBestSize()).isEqualTo(new Button(panel, "Same").getBestSize());
        });
    }

    @Test
    void aSizerAsksAWindowsSubclassForItsBestSize(Ui ui) {
        ui.run(() -> {
            var padded = new Button(Stage.panel(), "Padded") {
                Size plain() {
                    return super.doGetBestSize();
                }

                @Override
                protected Size doGetBestSize() {
                    return new Size(plain().width() + 100, 77);
                }
            };
            padded.invalidateBestSize();

            assertThat(padded.getBestSize()).isEqualTo(new Size(padded.plain().width() + 100, 77));
        });
    }
}
