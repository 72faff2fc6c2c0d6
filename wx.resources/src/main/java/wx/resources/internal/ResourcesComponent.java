package wx.resources.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import wx.core.Subscription;
import wx.core.ext.ObjectRegistry;
import wx.core.ext.Scope;
import wx.core.support.Undo;
import wx.resources.Problem;
import wx.resources.ResourceTable;
import wx.resources.Resources;

/** The resources of one bundle. */
@Component(scope = ServiceScope.BUNDLE, reference = @Reference(name = "core", service = ObjectRegistry.class))
public final class ResourcesComponent implements Resources {
    private final Scope scope;
    private final ResourceTable table;
    private final Subscription clearing;

    @Activate
    public ResourcesComponent(ComponentContext context) {
        this(Scope.of(context.getUsingBundle()));
    }

    public ResourcesComponent(Scope scope) {
        this.scope = scope;
        this.table = new ScopedTable(scope);
        this.clearing = Undo.onAnyThread(scope, table::clear);
    }

    /** The caller may go on running, and its scope must not hold this bundle's classes. */
    @Deactivate
    void deactivate() {
        clearing.close();
    }

    @Override
    public ResourceTable table() {
        return table;
    }

    @Override
    public ResourceTable newTable() {
        return new ScopedTable(scope);
    }

    @Override
    public List<Problem> convert(Path wxr, Path xrc) {
        return Conversion.convert(wxr, xrc, null);
    }

    @Override
    public List<Problem> convert(Path wxr, Path xrc, Charset encoding) {
        return Conversion.convert(wxr, xrc, Objects.requireNonNull(encoding, "encoding"));
    }
}
