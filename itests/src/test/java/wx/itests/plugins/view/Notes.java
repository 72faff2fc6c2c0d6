package wx.itests.plugins.view;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import wx.widgets.TextCtrl;
import wx.widgets.Window;
import wx.workbench.Command;
import wx.workbench.View;

/** A view and a command, which tell on standard output when they are used. */
@Component
public final class Notes implements View, Command {
    private final String version;

    @Activate
    public Notes(BundleContext context) {
        version = context.getBundle().getVersion().toString();
    }

    @Override
    public String title() {
        return "Notes&Co";
    }

    @Override
    public Window create(Window parent) {
        var text = new TextCtrl(parent, version);
        text.setName("notes");
        System.out.println("view made " + version);
        return text;
    }

    @Override
    public String label() {
        return "&Note\tCtrl+N";
    }

    @Override
    public void run() {
        System.out.println("command ran " + version);
    }
}
