package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.gdi.Size;
import wx.testing.WxTest;
import wx.widgets.DPIChangedEvent;
import wx.widgets.SplitterWindow;

@WxTest
class DPIChangedEventTest {
    private static final Size USUAL = new Size(96, 96);
    private static final Size DOUBLE = new Size(192, 192);

    @Test
    void aChangeReachesJavasHandlerAndThenWxsOwn(Ui ui) {
        ui.run(() -> {
            var splitter = new SplitterWindow(Stage.panel());
            splitter.setMinimumPaneSize(30);
            List<Size> seen = new ArrayList<>();
            splitter.onDpiChanged(event -> {
                seen.addAll(List.of(event.getOldDPI(), event.getNewDPI(), event.scale(new Size(10, 7))));
                event.skip();
            });

            splitter.processEvent(new DPIChangedEvent(USUAL, DOUBLE));

            assertThat(seen).containsExactly(USUAL, DOUBLE, new Size(20, 14));
            assertThat(splitter.getMinimumPaneSize()).isEqualTo(60);
            assertThatThrownBy(() -> new DPIChangedEvent(new Size(0, 0), USUAL)).hasMessageContaining("oldDpi");
        });
    }
}
