package wx.ffi;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.util.concurrent.Callable;

/** Starts JNA, which unpacks a library of its own, and stays broken if that cannot be loaded from where it put it. */
public final class JnaStart implements Callable<Boolean> {
    private static final String FOLDER = "jna.tmpdir";

    private static boolean started;

    /** For the launcher, which has it done early and sees only the JDK's types. */
    @Override
    public Boolean call() {
        ensure();
        return true;
    }

    static synchronized void ensure() {
        if (started) {
            return;
        }
        boolean hostHasChosen = System.getProperty(FOLDER) != null;
        try {
            if (!hostHasChosen) {
                System.setProperty(
                        FOLDER,
                        LibraryFolders.useFirstThatWorks(folder -> folder).toString());
            }
            Class.forName(NativeLibrary.class.getName(), true, NativeLibrary.class.getClassLoader());
            started = true;
        } catch (IOException e) {
            throw NativeFailure.unavailable("Cannot unpack JNA's native library: " + e.getMessage(), e);
        } catch (ClassNotFoundException | LinkageError e) {
            // If JNA has failed before, only the cause tells why.
            Throwable cause = e.getCause() != null ? e.getCause() : e;
            throw NativeFailure.unavailable(
                    "Cannot load JNA's native library: " + cause.getMessage() + ". The system property " + FOLDER
                            + " must name a writable folder from which programs may run.",
                    e);
        } finally {
            if (!hostHasChosen) {
                System.clearProperty(FOLDER);
            }
        }
    }
}
