package org.wxosgi.launcher.platform;

import java.time.ZoneId;
import java.util.concurrent.Callable;
import org.osgi.framework.Bundle;

/** Felix boots on one core. This has another do slow work that the boot is about to need. */
final class WarmUp {
    private WarmUp() {}

    static void forFelix() {
        inBackground(() -> {
            Class.forName("org.apache.felix.framework.util.Util");
            // Felix formats version numbers and reads the times of zip entries, which loads locale and zone data.
            return String.format("%d %s", 0, ZoneId.systemDefault());
        });
    }

    /** Unpacks and loads JNA's own native library. */
    static void forJna(Bundle wxNative) {
        inBackground(() -> ((Callable<?>)
                        wxNative.loadClass("wx.ffi.JnaStart").getConstructor().newInstance())
                .call());
    }

    private static void inBackground(Callable<?> work) {
        Runnable quietly = () -> {
            try {
                work.call();
            } catch (Exception | LinkageError e) {
                // Whoever needs the work meets the failure too, and explains it.
            }
        };
        var thread = new Thread(quietly, "wxosgi-warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
