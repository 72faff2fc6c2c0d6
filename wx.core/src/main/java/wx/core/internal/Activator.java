package wx.core.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.osgi.annotation.bundle.Capability;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import wx.core.Application;
import wx.core.ClassInfoService;
import wx.core.Ui;
import wx.core.ext.ObjectRegistry;
import wx.core.ext.Scope;
import wx.core.internal.calls.Upcalls;
import wx.core.internal.objects.Collector;
import wx.core.internal.objects.Ownership;
import wx.core.internal.objects.Peer;
import wx.core.internal.objects.Registry;
import wx.core.internal.objects.RegistryService;
import wx.core.internal.reports.Reports;
import wx.core.internal.scopes.Scopes;
import wx.core.internal.scopes.Watchdog;
import wx.core.internal.settings.Settings;
import wx.core.internal.threads.UiWait;
import wx.core.internal.types.ClassIndex;
import wx.core.internal.types.StaleClasses;

/** Publishes the services, and closes the scope of each bundle that stops. It loads no native code. */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
@Capability(namespace = "osgi.service", attribute = "objectClass:List<String>=wx.core.Application")
@Capability(namespace = "osgi.service", attribute = "objectClass:List<String>=wx.core.Ui")
@Capability(namespace = "osgi.service", attribute = "objectClass:List<String>=wx.core.ClassInfoService")
@Capability(namespace = "osgi.service", attribute = "objectClass:List<String>=wx.core.ext.ObjectRegistry")
public final class Activator implements BundleActivator {
    private record PerScope<S>(Function<Scope, S> service) implements ServiceFactory<S> {
        @Override
        public S getService(Bundle bundle, ServiceRegistration<S> registration) {
            return service.apply(Scopes.of(bundle));
        }

        @Override
        public void ungetService(Bundle bundle, ServiceRegistration<S> registration, S unused) {
            // A bundle may let go of the service and keep its windows. Its scope closes when it stops.
        }
    }

    private List<ServiceRegistration<?>> services = List.of();
    private Runnable stopLogging = () -> {};

    @Override
    public void start(BundleContext context) {
        Settings.readFrom(context::getProperty);
        Reports.warnOfUnknownLevel();
        try {
            stopLogging = LogServiceSink.install(context);
        } catch (NoClassDefFoundError noLogService) {
            Reports.sendTo(null);
        }
        try {
            ConfigAdminSource.install(context);
        } catch (NoClassDefFoundError noConfigurationAdmin) {
            Reports.debug(null, "Without Configuration Admin, only framework properties are read");
        }
        Upcalls.listen();
        context.addBundleListener((SynchronousBundleListener) Activator::bundleChanged);
        context.addFrameworkListener(Activator::frameworkChanged);
        Scopes.watchBundles();
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getState() >= Bundle.RESOLVED) {
                ClassIndex.add(bundle);
            }
        }
        services = List.of(
                context.registerService(ObjectRegistry.class, RegistryService.INSTANCE, null),
                context.registerService(Application.class, new PerScope<>(Scope::application), null),
                context.registerService(ClassInfoService.class, new PerScope<>(Scope::classInfo), null),
                context.registerService(Ui.class, new PerScope<>(Scope::ui), null));
    }

    @Override
    public void stop(BundleContext context) {
        // First, so that components can still use the UI while they are deactivated.
        services.forEach(ServiceRegistration::unregister);
        Scopes.closeAll();
        // The next revision of this bundle takes over the calls up, and would not tell these wrappers of a death.
        endWrappers(peer -> true);
        Collector.stop();
        Watchdog.stop();
        stopLogging.run();
        Settings.readFrom(System::getProperty);
    }

    private static void bundleChanged(BundleEvent event) {
        switch (event.getType()) {
            case BundleEvent.STOPPED -> Scopes.close(event.getBundle());
            case BundleEvent.RESOLVED -> ClassIndex.add(event.getBundle());
            case BundleEvent.UNRESOLVED -> ClassIndex.remove(event.getBundle());
            default -> {}
        }
    }

    private static void frameworkChanged(FrameworkEvent event) {
        if (event.getType() == FrameworkEvent.PACKAGES_REFRESHED) {
            Map<Class<?>, Boolean> stale = new HashMap<>();
            endWrappers(peer -> stale.computeIfAbsent(peer.type().javaClass(), StaleClasses::isStale));
        }
    }

    private static void endWrappers(Predicate<Peer> which) {
        List<Peer> peers = Registry.all().stream().filter(which).toList();
        if (!peers.isEmpty()) {
            UiWait.cleanUp(() -> peers.forEach(Ownership::letGo));
        }
    }
}
