package wx.core.internal.threads;

import java.security.PrivilegedAction;

/** Starts background threads that hold nothing of the bundle which happened to cause them. */
public final class Daemons {
    private Daemons() {}

    @SuppressWarnings("removal") // on JDK 17 a thread otherwise keeps the class loaders on its creator's stack
    public static Thread start(String name, Runnable work) {
        Thread thread = java.security.AccessController.doPrivileged(
                (PrivilegedAction<Thread>) () -> new Thread(null, work, name, 0, false));
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
        return thread;
    }
}
