package org.wxosgi.launcher;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wxosgi.launcher.platform.ClassArchive;
import org.wxosgi.launcher.platform.FolderWatcher;
import org.wxosgi.launcher.platform.Platform;
import picocli.CommandLine.ExitCode;
import wx.host.spi.Host;
import wx.host.spi.UserError;

/** Keeps a command's windows up until the last one closes, or until its screenshot is saved. */
final class WindowSession {
    /** Opening may wait in a modal dialog for as long as the user likes. */
    private static final Executor OWN_THREAD = work -> new Thread(work, "wxosgi-open").start();

    private final Platform platform;
    private final Host host;
    private final WindowOptions options;
    private volatile CompletableFuture<Boolean> changed = new CompletableFuture<>();

    WindowSession(Platform platform, WindowOptions options) {
        this.platform = platform;
        this.host = platform.host();
        this.options = options;
    }

    /**
     * Returns the exit code.
     *
     * @param prepare does what can fail while the old windows stay, and returns how to open the new ones
     * @param watched a file whose change repeats both steps
     */
    int run(Supplier<Runnable> prepare, @Nullable Path watched) {
        CompletableFuture<Void> ui = CompletableFuture.runAsync(host::startUi, OWN_THREAD);
        platform.startComponentRuntime();
        Supplier<Runnable> prepareWithUi = () -> {
            Runnable open = prepare.get();
            ui.join();
            return () -> {
                host.expectWindows();
                open.run();
                ClassArchive.noteShownWindow();
            };
        };
        if (watched != null && options.screenshot == null) {
            ui.join();
            follow(watched, prepareWithUi);
            return ExitCode.OK;
        }
        CompletableFuture<Void> opened = CompletableFuture.runAsync(prepareWithUi.get(), OWN_THREAD);
        if (options.screenshot != null) {
            host.saveScreenshot(options.screenshot, opened);
            opened.getNow(null);
        } else {
            CompletableFuture<Void> closed = host.lastWindowClosed(opened);
            opened.join();
            closed.join();
        }
        return ExitCode.OK;
    }

    private void follow(Path file, Supplier<Runnable> prepare) {
        FolderWatcher.watchFile(file, () -> changed.complete(true));
        var closed = new CompletableFuture<Void>();
        while (!closed.isDone()) {
            try {
                Runnable open = prepare.get();
                // The old windows go before the new ones come, which must not count as the end.
                closed.cancel(false);
                host.cancelDialogs();
                CompletableFuture<Void> opened = CompletableFuture.runAsync(open, OWN_THREAD);
                closed = new CompletableFuture<>();
                CompletableFuture.anyOf(opened, changed).join();
                closed = host.lastWindowClosed(opened);
            } catch (UserError | CompletionException e) {
                Throwable cause = e instanceof CompletionException ? e.getCause() : e;
                if (!(cause instanceof UserError)) {
                    throw e;
                }
                host.complain(cause.getMessage() + "\nWaiting for " + file + " to change.");
                closed.cancel(false);
                host.expectWindows();
                closed = host.lastWindowClosed(CompletableFuture.completedFuture(true));
            }
            CompletableFuture.anyOf(closed, changed).join();
            changed = new CompletableFuture<>();
        }
    }
}
