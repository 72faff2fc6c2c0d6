package wx.itests.plugins.settings;

import java.nio.file.Path;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import wx.resources.FileConfig;

/** Changes the file that the framework property {@code file} names, outside any scope, and never flushes. */
@Component(immediate = true)
public final class Forgetful {
    private final FileConfig config;

    @Activate
    public Forgetful(BundleContext context) {
        config = FileConfig.open(Path.of(context.getProperty("file")));
        config.write("started", true);
    }

    @Deactivate
    void deactivate() {
        config.write("stopped", true);
    }
}
