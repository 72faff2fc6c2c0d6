package wx.core.internal;

import java.io.IOException;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ManagedService;
import wx.core.internal.reports.Reports;
import wx.core.internal.settings.Settings;

/** Takes settings from the configuration {@code wx}. The only class that needs Configuration Admin's optional package. */
final class ConfigAdminSource implements ManagedService {
    private static final String PID = "wx";

    private ConfigAdminSource() {}

    static void install(BundleContext context) {
        var source = new ConfigAdminSource();
        source.readStored(context);
        context.registerService(
                ManagedService.class, source, FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_PID, PID)));
    }

    /** Updates come on another thread, perhaps after a plug-in has started the UI on the wrong display. */
    private void readStored(BundleContext context) {
        ServiceReference<ConfigurationAdmin> reference = context.getServiceReference(ConfigurationAdmin.class);
        ConfigurationAdmin admin = reference == null ? null : context.getService(reference);
        if (admin == null) {
            return;
        }
        try {
            Configuration[] stored = admin.listConfigurations("(" + Constants.SERVICE_PID + "=" + PID + ")");
            if (stored != null) {
                updated(stored[0].getProperties());
            }
        } catch (IOException | InvalidSyntaxException e) {
            Reports.failure(null, "Cannot read the configuration " + PID, e);
        } finally {
            context.ungetService(reference);
        }
    }

    @Override
    public void updated(@Nullable Dictionary<String, ?> properties) {
        Map<String, String> values = new HashMap<>();
        if (properties != null) {
            Collections.list(properties.keys()).forEach(key -> values.put(key, String.valueOf(properties.get(key))));
        }
        Settings.configure(values);
        Reports.warnOfUnknownLevel();
    }
}
