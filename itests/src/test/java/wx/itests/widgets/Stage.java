package wx.itests.widgets;

import java.util.function.Function;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.itests.support.Xrc;
import wx.resources.ResourceTable;
import wx.widgets.Frame;
import wx.widgets.Panel;
import wx.widgets.Window;

/** Frames for the window under test. */
final class Stage {
    private Stage() {}

    /** Shows a frame, which its one child fills. */
    static <T> T show(Ui ui, Function<Frame, T> content) {
        return ui.call(() -> {
            var frame = new Frame(null, "Test");
            T made = content.apply(frame);
            frame.setClientSize(400, 300);
            frame.show();
            return made;
        });
    }

    /** Like {@link #show}, for a window that wx's resource handler makes. */
    static <W extends Window> W showFromXrc(Scope scope, Class<W> type) {
        ResourceTable table = Xrc.tableOf(scope, "<object class='wx%s' name='only'/>".formatted(type.getSimpleName()));
        return show(
                scope.ui(),
                frame -> type.cast(
                        table.loadObject(frame, table.resources().get(0)).value()));
    }

    /** A panel in a frame that is not shown. */
    static Panel panel() {
        return new Panel(new Frame(null, "Test"));
    }
}
