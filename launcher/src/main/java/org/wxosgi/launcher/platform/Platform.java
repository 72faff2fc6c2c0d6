package org.wxosgi.launcher.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import wx.host.spi.Host;
import wx.host.spi.UserError;
import wx.internal.os.SystemFolders;

/**
 * Felix with the distribution's bundles, until the JVM exits. All are installed, and each is started when something
 * needs it.
 */
public final class Platform {
    private static final List<String> FIRST = List.of("org.apache.felix.log", "jna", "wx.native", "wx.core");
    private static final List<String> FRONT_ENDS = List.of("wx.workbench", "wx.shell");
    private static final long STOP_MILLIS = 5000;

    private final WorkFolder folder;
    private final Framework framework;
    private final Map<String, Bundle> shipped = new LinkedHashMap<>();

    private Platform(WorkFolder folder, Framework framework) {
        this.folder = folder;
        this.framework = framework;
    }

    /** With {@code forWindows}, wx starts on its own thread while the rest of the framework does. */
    public static Platform boot(Map<String, String> properties, boolean forWindows) {
        WarmUp.forFelix();
        // Otherwise JNA runs ldconfig at each start, to list folders that the system's loader searches anyway.
        System.getProperties().putIfAbsent("jna.platform.library.path", SystemFolders.libraryPath());
        WorkFolder folder = WorkFolder.claim();
        Map<String, String> configuration = new HashMap<>();
        configuration.put(
                Constants.FRAMEWORK_STORAGE, folder.path().resolve("bundles").toString());
        configuration.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, Host.class.getPackageName());
        configuration.put("felix.cache.locking", "false");
        configuration.put("felix.resolver.parallelism", "1");
        configuration.put("felix.log.level", "0");
        boolean debug = Boolean.parseBoolean(properties.get("wx.debug"))
                || "debug".equalsIgnoreCase(properties.get("wx.log.level"));
        configuration.put("org.osgi.service.log.admin.loglevel", debug ? "DEBUG" : "INFO");
        configuration.put("org.apache.felix.log.maxSize", "1000");
        configuration.put("ds.loglevel", "warn");
        configuration.putAll(properties);
        var platform = new Platform(folder, new FrameworkFactory().newFramework(configuration));
        try {
            platform.launch(forWindows);
        } catch (BundleException e) {
            throw new UserError("The framework cannot start: " + BundleProblems.describe(e), e);
        }
        return platform;
    }

    private void launch(boolean forWindows) throws BundleException {
        framework.start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "wxosgi-stop"));
        // On a thread of its own, since stopping the bundles needs the UI thread, which may be the caller.
        IntConsumer exit = code -> new Thread(() -> System.exit(code), "wxosgi-exit").start();
        context().registerService(IntConsumer.class, exit, FrameworkUtil.asDictionary(Map.of("wx.exit", "true")));
        install(List.of("jna", "wx.native")::contains);
        WarmUp.forJna(shipped("wx.native"));
        install(FIRST::contains);
        for (String name : FIRST) {
            shipped(name).start();
        }
        if (forWindows) {
            new Thread(this::startUiEarly, "wxosgi-early-ui").start();
        }
        install(name -> true);
        shipped("wx.host").start();
    }

    /** Skips what is installed already. */
    private void install(Predicate<String> which) throws BundleException {
        for (Path jar : Installation.jarsIn("bundles")) {
            String name = jar.getFileName().toString().replace(".jar", "");
            if (which.test(name) && !shipped.containsKey(name)) {
                shipped.put(name, context().installBundle("reference:" + jar.toUri()));
            }
        }
    }

    private void startUiEarly() {
        try {
            ServiceReference<?> reference = context().getAllServiceReferences("wx.core.Ui", null)[0];
            Class<?> type = reference.getBundle().loadClass("wx.core.Ui");
            type.getMethod("post", Runnable.class).invoke(context().getService(reference), (Runnable) () -> {});
        } catch (ReflectiveOperationException | InvalidSyntaxException e) {
            // Host.startUi tries again, and explains.
        }
    }

    public void startComponentRuntime() {
        activate(shipped("org.apache.felix.scr"));
    }

    /** Starts a bundle of the distribution, and those that it uses. */
    public void start(String name) {
        start(shipped(name));
    }

    /** Starts all but the workbench and the shell. */
    public void startFamilies() {
        shipped.keySet().stream()
                .filter(name -> name.startsWith("wx.") && !FRONT_ENDS.contains(name))
                .forEach(this::start);
    }

    void start(Bundle bundle) {
        if (!wiring().resolveBundles(List.of(bundle))) {
            throw new UserError(bundle.getSymbolicName() + " " + BundleProblems.whyUnresolved(bundle, wiring()));
        }
        startAfterProviders(bundle, new HashSet<>());
    }

    /** A family exports the interface of its service, so the wiring tells which ones a bundle needs. */
    private void startAfterProviders(Bundle bundle, Set<Bundle> visited) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (wiring == null || !visited.add(bundle)) {
            return;
        }
        for (BundleWire wire : wiring.getRequiredWires(null)) {
            Bundle provider = wire.getProvider().getBundle();
            if (provider.getState() == Bundle.RESOLVED && shipped.containsValue(provider)) {
                startAfterProviders(provider, visited);
            }
        }
        if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
            activate(bundle);
        }
    }

    private static void activate(Bundle bundle) {
        try {
            bundle.start();
        } catch (BundleException e) {
            throw new UserError(bundle.getSymbolicName() + " failed to start: " + BundleProblems.describe(e), e);
        }
    }

    private Bundle shipped(String name) {
        Bundle bundle = shipped.get(name);
        if (bundle == null) {
            throw new UserError("The installation is incomplete: there is no bundles/" + name + ".jar");
        }
        return bundle;
    }

    /** Rewires whatever still uses an old revision, so that its class loader can go. */
    void refresh(Bundle bundle) {
        var done = new CountDownLatch(1);
        wiring().refreshBundles(List.of(bundle), event -> done.countDown());
        try {
            done.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public Host host() {
        return service(Host.class);
    }

    public <S> S service(Class<S> type) {
        ServiceReference<S> reference = context().getServiceReference(type);
        S service = reference == null ? null : context().getService(reference);
        if (service == null) {
            throw new UserError("The service " + type.getName() + " is not running");
        }
        return service;
    }

    public List<Bundle> bundles() {
        return List.of(context().getBundles());
    }

    public Path workFolder() {
        return folder.path();
    }

    public BundleContext context() {
        return framework.getBundleContext();
    }

    boolean isRunning() {
        return framework.getState() == Bundle.ACTIVE;
    }

    private FrameworkWiring wiring() {
        return framework.adapt(FrameworkWiring.class);
    }

    private void stop() {
        try {
            if (isRunning() && context().getServiceReference(Host.class) != null) {
                host().cancelDialogs();
            }
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
            folder.delete();
        } catch (BundleException | IOException | UncheckedIOException e) {
            System.err.println("wxosgi: The framework did not stop cleanly: " + e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
