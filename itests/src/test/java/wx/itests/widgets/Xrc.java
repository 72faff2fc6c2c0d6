package wx.itests.widgets;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import wx.core.ext.Scope;
import wx.resources.ResourceTable;
import wx.resources.internal.ResourcesComponent;
import wx.widgets.Window;

/** Windows as wx's resource handlers make them, which need the same guards as those of Java's constructors. */
final class Xrc {
    private Xrc() {}

    static ResourceTable tableOf(Scope scope, String objects) {
        ResourceTable table = new ResourcesComponent(scope).table();
        String document = "<resource version=\"2.5.3.0\">" + objects + "</resource>";
        table.load(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8)), "test.xrc");
        return table;
    }

    /** Shows a frame that one window of the class fills. */
    static <W extends Window> W show(Scope scope, Class<W> type, String properties) {
        ResourceTable table = tableOf(
                scope, "<object class='wx%s' name='only'>%s</object>".formatted(type.getSimpleName(), properties));
        return Stage.show(
                scope.ui(),
                frame -> type.cast(
                        table.loadObject(frame, table.resources().get(0)).value()));
    }
}
