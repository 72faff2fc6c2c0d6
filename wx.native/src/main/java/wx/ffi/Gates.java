package wx.ffi;

import java.security.PrivilegedAction;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Chooses between JNA and {@code java.lang.foreign}, by the JDK and the system property {@code wx.gate}. */
final class Gates {
    private static final int FIRST_FOREIGN_JDK = 22;
    // Linking takes as long as a hundred thousand calls, and would delay the first window.
    private static final long DELAY_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** Not volatile: both gates work, so a thread may notice the change whenever it likes. */
    private static boolean foreign;

    private Gates() {}

    static int pass(long buffer, long function, long size) {
        return foreign ? ForeignGate.pass(buffer, function, size) : JnaGate.pass(buffer, function, size);
    }

    @SuppressWarnings("removal") // keeps the thread from pinning its creator's class loaders
    static void choose() {
        String wanted = System.getProperty("wx.gate", "");
        if (wanted.equals("jna") || Runtime.version().feature() < FIRST_FOREIGN_JDK) {
            return;
        }
        if (wanted.equals("foreign")) {
            openForeign();
            return;
        }
        Runnable later = () -> {
            LockSupport.parkNanos(DELAY_NANOS);
            openForeign();
        };
        Thread linker = java.security.AccessController.doPrivileged(
                (PrivilegedAction<Thread>) () -> new Thread(null, later, "wx-link", 0, false));
        linker.setDaemon(true);
        linker.setContextClassLoader(null);
        linker.start();
    }

    private static void openForeign() {
        try {
            long entry = ForeignGate.ENTRY;
            Door.call(Builtin.USE_ENTRY, frame -> frame.putLong(entry));
            foreign = true;
        } catch (LinkageError refused) {
            System.getLogger("wx.native").log(System.Logger.Level.WARNING, "wx stays with JNA", refused);
        }
    }
}
