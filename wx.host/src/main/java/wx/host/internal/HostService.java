package wx.host.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import wx.core.WxUnavailableException;
import wx.core.WxVersion;
import wx.core.ext.Scope;
import wx.host.spi.Host;
import wx.host.spi.UserError;
import wx.widgets.Dialog;
import wx.widgets.TopLevelWindow;

/** Takes the launcher's requests. */
final class HostService implements Host {
    private static final long CANCEL_MILLIS = 1000;

    private final BundleContext context;
    private final Bundle self;
    private final ConsoleLog log;
    private volatile boolean uiStarted;

    HostService(BundleContext context, ConsoleLog log) {
        this.context = context;
        this.self = context.getBundle();
        this.log = log;
    }

    @Override
    public String wxVersion() {
        try {
            return WxVersion.name();
        } catch (WxUnavailableException e) {
            throw new UserError(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public void startUi() {
        try {
            Scope.of(self).ui().run(() -> uiStarted = true);
        } catch (WxUnavailableException e) {
            throw new UserError(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public void expectWindows() {
        Scope.of(self).ui().post(WindowHistory::restart);
    }

    @Override
    public CompletableFuture<Void> lastWindowClosed(CompletableFuture<?> opened) {
        return LastWindow.watch(Scope.of(self), opened);
    }

    @Override
    public void saveScreenshot(Path file, CompletableFuture<?> opened) {
        new Screenshot(Scope.of(self).ui()).save(file, opened);
    }

    @Override
    public void cancelDialogs() {
        if (!uiStarted) {
            return;
        }
        // On a thread that can be left behind, since a stuck UI must not keep the process from ending.
        var canceller = new Thread(this::destroyModalDialogs, "wxosgi-cancel");
        canceller.setDaemon(true);
        canceller.start();
        try {
            canceller.join(CANCEL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void destroyModalDialogs() {
        try {
            Scope.of(self)
                    .ui()
                    .run(() -> TopLevelWindow.all().stream()
                            .filter(window ->
                                    !window.isDestroyed() && window instanceof Dialog dialog && dialog.isModal())
                            .forEach(TopLevelWindow::destroy));
        } catch (IllegalStateException stoppedOrExiting) {
            // Then no dialog goes on anyway.
        }
    }

    @Override
    public List<String> componentProblems(Bundle bundle) {
        return ComponentProblems.of(bundle, context);
    }

    @Override
    public void inform(String message) {
        log.launcherLogger().audit("{}", message);
    }

    @Override
    public void complain(String message) {
        log.launcherLogger().error("{}", message);
    }
}
