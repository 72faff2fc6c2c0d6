package wx.host.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.osgi.framework.Bundle;

/** Windows and the log. A method that needs wx throws {@link UserError} if that cannot start. */
public interface Host {
    String wxVersion();

    void startUi();

    /** Begins the wait for a program's windows: those from before do not count as its first. */
    void expectWindows();

    /**
     * Completes once there has been a window and there is none left.
     *
     * @param opened until this is done, more windows may come
     */
    CompletableFuture<Void> lastWindowClosed(CompletableFuture<?> opened);

    /**
     * Saves the main window as PNG once it is painted.
     *
     * @param opened awaited first, unless a modal dialog holds it up
     */
    void saveScreenshot(Path file, CompletableFuture<?> opened);

    /** Lets the threads that wait for modal dialogs go on. */
    void cancelDialogs();

    /** Why components of an active bundle are not running. */
    List<String> componentProblems(Bundle bundle);

    /** Tells the user, in the log pane and on standard error. */
    void inform(String message);

    void complain(String message);
}
