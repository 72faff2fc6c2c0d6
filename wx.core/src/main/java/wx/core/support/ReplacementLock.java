package wx.core.support;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import wx.core.internal.FileAccessNative;

/** Held from reading a file to replacing it, so that no thread or process undoes another's change. It leaves no file. */
public final class ReplacementLock implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration PAUSE = Duration.ofMillis(1);

    private final int handle;

    private ReplacementLock(int handle) {
        this.handle = handle;
    }

    /** The file need not exist. Its name is absolute. */
    public static ReplacementLock take(Path file) throws IOException {
        Path target = AtomicFile.followLinks(file);
        // Polling, since the system's wait has no limit, and the holder may be suspended.
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE.toNanos(); ) {
            Optional<Integer> handle = FileAccessNative.tryLock(target, target.resolveSibling("."));
            if (handle.isPresent()) {
                return new ReplacementLock(handle.get());
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        throw new IOException("another process has kept it locked for " + PATIENCE.toSeconds() + " seconds");
    }

    @Override
    public void close() {
        FileAccessNative.unlock(handle);
    }
}
