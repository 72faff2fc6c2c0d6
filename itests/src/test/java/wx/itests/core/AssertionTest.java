package wx.itests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.ThreadEvent;
import wx.core.Ui;
import wx.core.WxAssertionException;
import wx.core.ext.Scope;
import wx.core.support.Diagnostics;
import wx.gdi.Orientation;
import wx.itests.internal.Rack;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.BoxSizer;
import wx.widgets.Frame;
import wx.widgets.Sizer;

/** How far native code runs on after a failed assertion. */
@WxTest
@ExtendWith(InChildJvm.class)
class AssertionTest {
    @Test
    void itEndsTheCallOrHandlerThatWouldCrash(Ui ui, UiDriver driver) {
        Rack rack = ui.call(AssertionTest::rack);
        ui.run(() -> {
            var event = new ThreadEvent();
            event.setInt(7);

            assertThatThrownBy(() -> rack.read(7))
                    .isInstanceOf(WxAssertionException.class)
                    .hasMessageContainingAll("Rack.read", "no such item");
            assertThatThrownBy(() -> rack.processEvent(event)).hasMessageContaining("no such item");
            rack.addPendingEvent(event);
        });
        driver.waitForIdle();

        ui.run(rack::add);
        assertThat(ui.call(() -> rack.read(0))).isOne();
    }

    @Test
    void codeRunsOnWhereNoExceptionCouldPassOrWxHasItsOwnWayOut(Ui ui) {
        ui.run(() -> {
            assertThat(itemsAfter(Rack::complain)).isZero();
            assertThat(itemsAfter(Rack::complainInDestructor)).isOne();
            assertThat(itemsAfter(Rack::complainInsideC)).isOne();
            assertThat(itemsAfter(Rack::declineThenAdd)).isOne();
        });
    }

    @Test
    void aProgramThatHandlesAssertionsGoesOnWhereThereIsAResultToGoOnWith(Scope scope, Ui ui) {
        List<WxAssertionException> heard = new ArrayList<>();
        Diagnostics.handleAssertions(scope, heard::add);
        ui.run(() -> {
            Rack rack = rack();
            var row = new BoxSizer(Orientation.HORIZONTAL);

            rack.complain();
            row.add(rack, 0, Sizer.ALIGN_RIGHT);
            assertThatThrownBy(() -> rack.read(7)).isInstanceOf(WxAssertionException.class);

            assertThat(row.getItemCount()).isOne();
        });

        assertThat(heard).hasSize(3);
    }

    private static int itemsAfter(Consumer<Rack> call) {
        Rack rack = rack();
        assertThatThrownBy(() -> call.accept(rack)).isInstanceOf(WxAssertionException.class);
        return rack.count();
    }

    private static Rack rack() {
        return new Rack(new Frame(null, "Rack"));
    }
}
