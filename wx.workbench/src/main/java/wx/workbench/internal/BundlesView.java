package wx.workbench.internal;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wx.widgets.Window;
import wx.workbench.View;

/** Lists the bundles, and starts and stops them. */
@Component
public final class BundlesView implements View {
    static final String TITLE = "Bundles";

    private final BundleContext context;
    private final MainWindow window;

    @Activate
    public BundlesView(BundleContext context, @Reference MainWindow window) {
        this.context = context;
        this.window = window;
    }

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public Window create(Window parent) {
        return new BundlesPanel(parent, context, window);
    }
}
