package wx.resources.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import wx.core.ext.Scope;

/**
 * Saves a file when a bundle that it depends on stops, or the program exits. It holds on to nothing while nothing is
 * unsaved. It is not synchronised.
 */
final class LastSave {
    private final Path file;
    private final List<Scope> owners;
    private final List<Runnable> withdrawals = new ArrayList<>();

    /** The caller's bundle stands in where no scope is current, as in a component's constructor. */
    LastSave(Path file, Class<?> caller) {
        this.file = file;
        this.owners = Stream.of(Scope.current().or(() -> scopeOf(caller)), scopeOf(LastSave.class))
                .flatMap(Optional::stream)
                // That of a bundle that is used without being started never closes again.
                .filter(scope -> !scope.isClosed())
                .toList();
    }

    /** False if the end has begun, so that nobody will save later. */
    boolean arrange(Runnable save) {
        if (!withdrawals.isEmpty()) {
            return true;
        }
        try {
            for (Scope owner : owners) {
                withdrawals.add(owner.onClose(() -> saveAsOwnerStops(owner, save))::close);
            }
            var hook = new Thread(null, () -> saveAtExit(save), "wx-settings", 0, false);
            Runtime.getRuntime().addShutdownHook(hook);
            withdrawals.add(() -> withdraw(hook));
            return true;
        } catch (IllegalStateException closedOrExiting) {
            return false;
        }
    }

    void cancel() {
        withdrawals.forEach(Runnable::run);
        withdrawals.clear();
    }

    private void saveAsOwnerStops(Scope owner, Runnable save) {
        try {
            save.run();
        } catch (RuntimeException e) {
            owner.report(loss(), e);
        }
    }

    /** The Log Service may have stopped by now. */
    private void saveAtExit(Runnable save) {
        try {
            save.run();
        } catch (RuntimeException e) {
            System.err.println("ERROR wx.resources: " + loss() + ": " + e.getMessage());
        }
    }

    private String loss() {
        return "The changes to " + file + " are lost";
    }

    private static void withdraw(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook finds nothing left to save.
        }
    }

    private static Optional<Scope> scopeOf(Class<?> type) {
        return Optional.ofNullable(FrameworkUtil.getBundle(type)).map(Scope::of);
    }
}
