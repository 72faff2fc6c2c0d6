package org.wxosgi.launcher.platform;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import wx.internal.os.FileAttributes;

/** Calls a listener, on a thread of its own, after each burst of changes in a folder. */
public final class FolderWatcher {
    private static final long QUIET_MILLIS = 25;
    private static final int LONGEST_BURST = 40;
    private static final long RETRY_MILLIS = 500;

    private final Path folder;
    private final Runnable listener;

    private FolderWatcher(Path folder, Runnable listener) {
        this.folder = folder;
        this.listener = listener;
    }

    static void watch(Path folder, Runnable listener) {
        var watcher = new FolderWatcher(folder, listener);
        WatchService first = watcher.register();
        var thread = new Thread(() -> watcher.run(first), "wxosgi-watch");
        thread.setDaemon(true);
        thread.start();
    }

    /** Watches the folder, since editors save by putting a new file in the old one's place. */
    public static void watchFile(Path file, Runnable listener) {
        var known = new AtomicReference<>(fingerprint(file));
        Path real;
        try {
            real = file.toRealPath();
        } catch (IOException e) {
            real = file.toAbsolutePath();
        }
        watch(Objects.requireNonNull(real.getParent()), () -> {
            String now = fingerprint(file);
            // A save in place first empties the file, and on a busy machine the rest comes after the burst.
            if (!now.isEmpty() && !now.startsWith("0 ") && !now.equals(known.getAndSet(now))) {
                listener.run();
            }
        });
    }

    /** Starts with the size, differs after any change of the file, and is empty if there is none. */
    static String fingerprint(Path file) {
        try {
            return FileAttributes.fingerprint(file);
        } catch (IOException gone) {
            return "";
        }
    }

    /** Null while the folder is missing, or the system has no watches left. */
    private @Nullable WatchService register() {
        try {
            WatchService service = folder.getFileSystem().newWatchService();
            try {
                folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
                return service;
            } catch (IOException e) {
                service.close();
                throw e;
            }
        } catch (IOException e) {
            return null;
        }
    }

    private void run(@Nullable WatchService first) {
        try {
            for (WatchService service = first; ; ) {
                if (service == null) {
                    Thread.sleep(RETRY_MILLIS);
                    service = register();
                } else if (!awaitBurst(service)) {
                    service.close();
                    service = register();
                }
                listener.run();
            }
        } catch (InterruptedException | IOException e) {
            System.err.println("wxosgi: " + folder + " is no longer watched: " + e);
        }
    }

    /** False if the folder itself is gone. */
    private static boolean awaitBurst(WatchService service) throws InterruptedException {
        WatchKey key = service.take();
        for (int count = 1; key != null; count++) {
            key.pollEvents();
            if (!key.reset()) {
                return false;
            }
            key = count < LONGEST_BURST ? service.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS) : null;
        }
        return true;
    }
}
