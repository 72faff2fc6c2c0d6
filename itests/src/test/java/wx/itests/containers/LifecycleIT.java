package wx.itests.containers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.SynchronousBundleListener;
import wx.itests.plugins.inspector.Inspector;
import wx.itests.plugins.modal.NestedDialogs;
import wx.itests.plugins.window.WindowPlugin;
import wx.itests.support.Distribution;
import wx.itests.support.EmbeddedFramework;
import wx.itests.support.Plugins;
import wx.itests.support.Waiting;

/** Bundles stop, start, update and refresh while windows are open. */
class LifecycleIT {
    private static final String WORKBENCH = "Host,wxOSGi Workbench";
    private static EmbeddedFramework framework;

    @BeforeAll
    static void startFromTheTopDown() throws Exception {
        framework = new EmbeddedFramework(Map.of());
        List<Bundle> bundles = new ArrayList<>(framework.installShipped(
                "org.apache.felix.log",
                "wx.files",
                "wx.system",
                "wx.log",
                "wx.gdi",
                "wx.widgets",
                "wx.clipboard",
                "wx.dialogs",
                "wx.resources",
                "wx.workbench"));
        bundles.add(framework.install(Plugins.build(Inspector.class)));
        Collections.reverse(bundles);
        for (Bundle bundle : bundles) {
            bundle.start();
        }
        awaitTitles(WORKBENCH);
    }

    @AfterAll
    static void stop() {
        framework.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wx.core",
                "wx.files",
                "wx.system",
                "wx.log",
                "wx.gdi",
                "wx.widgets",
                "wx.clipboard",
                "wx.dialogs",
                "wx.resources",
                "wx.workbench"
            })
    void aBundleIsRestartedUpdatedAndRefreshed(String name) throws Exception {
        Bundle bundle = framework.shipped(name);
        bundle.stop();
        bundle.start();
        awaitTitles(WORKBENCH);
        framework.updateAndRefresh(bundle, Distribution.bundle(name));
        awaitTitles(WORKBENCH);
    }

    @Test
    void theNativeBundleIsStoppedAndStarted() throws Exception {
        framework.shipped("wx.native").stop();
        framework.shipped("wx.native").start();
        assertThat(framework.ask("titles")).isEqualTo(WORKBENCH);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It changes the library for Linux")
    void aChangedNativeLibraryRunsItsNewCode(@TempDir Path folder) throws Exception {
        assertThat(framework.ask("native message")).contains("must be");
        Path changed = Files.copy(Distribution.bundle("wx.gdi"), folder.resolve("changed.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(changed)) {
            Path library = jar.getPath(
                    "native/linux-" + System.getProperty("os.arch").replace("amd64", "x86-64") + "/libwx.gdi.so");
            Files.writeString(library, Files.readString(library, ISO_8859_1).replace("must be", "MUST BE"), ISO_8859_1);
            Path id = library.resolveSibling("libwx.gdi.so.id");
            Files.writeString(id, "changed-" + Files.readString(id));
        }
        framework.updateAndRefresh(framework.shipped("wx.gdi"), changed);
        assertThat(framework.ask("native message")).contains("MUST BE");
        framework.updateAndRefresh(framework.shipped("wx.gdi"), Distribution.bundle("wx.gdi"));
        assertThat(framework.ask("native message")).contains("must be");
        awaitTitles(WORKBENCH);
    }

    @Test
    void aBundleStopsUnderTwoModalDialogs() throws Exception {
        Bundle plugin = framework.start(Plugins.build(NestedDialogs.class));
        awaitTitles("Below,Host,Inner,Outer,wxOSGi Workbench");
        plugin.uninstall();
        awaitTitles(WORKBENCH);
        Waiting.until(
                "both modal loops have ended",
                () -> Thread.getAllStackTraces().values().stream()
                        .flatMap(Arrays::stream)
                        .noneMatch(frame -> frame.getMethodName().equals("showModal")));
    }

    @Test
    void aBundleIsStoppedFromTheUiThread() throws Exception {
        Bundle plugin = framework.start(Plugins.build(WindowPlugin.class));
        stopOnUiThread(plugin, () -> {}).get(1, TimeUnit.MINUTES);
        assertThat(framework.ask("titles")).isEqualTo(WORKBENCH);
        plugin.uninstall();
    }

    @Test
    void aWorkerStopsABundleWhileTheUiThreadWaitsForIt() throws Exception {
        Bundle plugin = framework.start(Plugins.build(WindowPlugin.class));
        var uiIsOnItsWay = new CountDownLatch(1);
        var fromUi = new CompletableFuture<CompletableFuture<Void>>();
        // This runs while the worker has the bundle's lock.
        SynchronousBundleListener listener = event -> {
            if (event.getType() == BundleEvent.STOPPING && event.getBundle().equals(plugin)) {
                fromUi.complete(stopOnUiThread(plugin, uiIsOnItsWay::countDown));
                Waiting.until("the UI thread is on its way", () -> uiIsOnItsWay.getCount() == 0);
            }
        };
        framework.context().addBundleListener(listener);
        plugin.stop();
        framework.context().removeBundleListener(listener);
        fromUi.join().get(1, TimeUnit.MINUTES);
        awaitTitles(WORKBENCH);
        plugin.uninstall();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It takes only Linux out of the requirement")
    void anotherPlatformIsRefusedAtResolution() throws Exception {
        String requirements = framework.shipped("wx.gdi").getHeaders().get("Require-Capability");
        assertThat(requirements).contains("osgi.native.osname~=Linux");
        Bundle foreign = framework.install(Plugins.build(
                WindowPlugin.class, Map.of("Require-Capability", requirements.replace("Linux", "MacOSX"))));
        assertThatThrownBy(foreign::start).hasMessageContaining("osgi.native.osname~=MacOSX");
        foreign.uninstall();
    }

    private static CompletableFuture<Void> stopOnUiThread(Bundle bundle, Runnable before) {
        return CompletableFuture.runAsync(
                () -> {
                    before.run();
                    try {
                        bundle.stop();
                    } catch (BundleException e) {
                        throw new AssertionError(e);
                    }
                },
                framework.service(Executor.class, "inspector"));
    }

    private static void awaitTitles(String titles) {
        Waiting.untilEqual("the windows", titles, () -> framework.ask("titles"));
    }
}
