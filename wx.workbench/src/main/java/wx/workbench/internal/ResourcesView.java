package wx.workbench.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wx.dialogs.Dialogs;
import wx.resources.Resources;
import wx.widgets.Window;
import wx.workbench.Command;
import wx.workbench.View;
import wx.workbench.Workbench;

/** Shows the resources of a file, and is the command that opens one. */
@Component
public final class ResourcesView implements View, Command {
    private static final String WILDCARD = "Resource files|*.xrc;*.XRC;*.wxr;*.WXR|All files|*";

    private final Workbench workbench;
    private final Resources resources;
    private final Dialogs dialogs;
    private final @Nullable String firstFile;
    private @Nullable ResourcesPanel panel;

    @Activate
    public ResourcesView(
            BundleContext context,
            @Reference Workbench workbench,
            @Reference Resources resources,
            @Reference Dialogs dialogs) {
        this.workbench = workbench;
        this.resources = resources;
        this.dialogs = dialogs;
        this.firstFile = context.getProperty("wx.workbench.open");
    }

    @Override
    public String title() {
        return "Resources";
    }

    @Override
    public Window create(Window parent) {
        var made = new ResourcesPanel(parent, resources, workbench::setStatusText, this::run);
        panel = made;
        if (firstFile != null) {
            open(Path.of(firstFile));
        }
        return made;
    }

    @Override
    public String menu() {
        return "&File";
    }

    @Override
    public String label() {
        return "Open &Resource File…\tCtrl+Shift+O";
    }

    @Override
    public void run() {
        dialogs.fileSelector(workbench.frame(), "Open Resource File", WILDCARD).ifPresent(this::open);
    }

    private void open(Path file) {
        if (panel != null && !panel.isDestroyed()) {
            workbench.show(this);
            panel.open(file);
        }
    }
}
