package wx.host.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import wx.core.Subscription;
import wx.core.Timer;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.widgets.Dialog;
import wx.widgets.TopLevelWindow;

/**
 * Finds out when the last window has closed. wx has no event for a new window, so this polls while there is none.
 * Otherwise it follows one window, and costs nothing.
 */
final class LastWindow {
    private static final Duration POLL = Duration.ofMillis(40);

    private final Ui ui;
    private final CompletableFuture<?> opened;
    private final CompletableFuture<Void> closed;
    private final Timer timer = new Timer();
    private final List<Subscription> following = new ArrayList<>();
    private boolean seen;

    private LastWindow(Ui ui, CompletableFuture<?> opened, CompletableFuture<Void> closed) {
        this.ui = ui;
        this.opened = opened;
        this.closed = closed;
        timer.onTimer(event -> lookAfterTasks());
    }

    /** The caller may cancel the result. */
    @SuppressWarnings("FutureReturnValueIgnored") // nothing waits for the clean-up
    static CompletableFuture<Void> watch(Scope scope, CompletableFuture<?> opened) {
        var closed = new CompletableFuture<Void>();
        Subscription onClose = scope.onClose(() -> closed.complete(null));
        scope.ui().post(() -> {
            var watcher = new LastWindow(scope.ui(), opened, closed);
            watcher.look(false);
            closed.whenComplete((result, cancellation) -> {
                onClose.close();
                if (!scope.isClosed()) {
                    scope.ui().post(watcher::end);
                }
            });
        });
        return closed;
    }

    /** The tasks that are queued come first, since one of them may show a window. */
    private void lookAfterTasks() {
        boolean wasOpened = opened.isDone();
        ui.post(() -> look(wasOpened));
    }

    private void look(boolean wasOpened) {
        if (closed.isDone()) {
            return;
        }
        Optional<TopLevelWindow> shown =
                TopLevelWindow.all().stream().filter(TopLevelWindow::isShown).findFirst();
        if (shown.isPresent()) {
            seen = true;
            follow(shown.get());
        } else if (wasOpened && isOver()) {
            closed.complete(null);
        } else {
            timer.startOnce(POLL);
        }
    }

    private boolean isOver() {
        if (WindowHistory.isInModalDialog()) {
            return false;
        }
        // If no window was ever seen, a hidden frame is one that the program has yet to show.
        return seen
                || (WindowHistory.hasHadWindow()
                        && TopLevelWindow.all().stream().allMatch(Dialog.class::isInstance));
    }

    private void follow(TopLevelWindow window) {
        following.add(window.onDestroy(event -> lookAgain()));
        // Closing a dialog only hides it. A frame that its program hides is still to come back.
        if (window instanceof Dialog) {
            following.add(window.onIdle(event -> {
                event.skip();
                if (!window.isShown()) {
                    lookAgain();
                }
            }));
        }
    }

    private void lookAgain() {
        unfollow();
        timer.startOnce(POLL);
    }

    private void unfollow() {
        following.forEach(Subscription::close);
        following.clear();
    }

    private void end() {
        unfollow();
        timer.close();
    }
}
