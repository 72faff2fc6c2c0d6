package wx.itests.support;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import wx.core.ext.Scope;
import wx.resources.ResourceTable;
import wx.resources.internal.ResourcesComponent;

/** Resources that a test writes out itself. */
public final class Xrc {
    private Xrc() {}

    /** The objects are loaded as a file named "text". */
    public static ResourceTable tableOf(Scope scope, String objects) {
        ResourceTable table = new ResourcesComponent(scope).table();
        String document = "<resource version=\"2.5.3.0\">" + objects + "</resource>";
        table.load(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8)), "text");
        return table;
    }
}
