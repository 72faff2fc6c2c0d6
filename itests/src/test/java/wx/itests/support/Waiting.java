package wx.itests.support;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for what happens on other threads. */
public final class Waiting {
    /** What to multiply a limit by that tells a hang from slow work. cnf/sanitized.sh raises it. */
    public static final long SLOWDOWN = Long.parseLong(System.getenv().getOrDefault("WX_TEST_SLOWDOWN", "1"));

    private static final Duration PATIENCE = Duration.ofSeconds(30 * SLOWDOWN);

    private Waiting() {}

    public static void until(String description, BooleanSupplier condition) {
        until(description, PATIENCE, condition);
    }

    public static void until(String description, Duration patience, BooleanSupplier condition) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Gave up waiting until " + description);
            }
            LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
        }
    }

    public static void untilEqual(String subject, String expected, Supplier<String> actual) {
        try {
            until(subject + " are " + expected, () -> actual.get().equals(expected));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + "; they are " + actual.get(), e);
        }
    }

    public static void untilCollected(String description, BooleanSupplier collected) {
        until(description + " is collected", () -> {
            System.gc();
            return collected.getAsBoolean();
        });
    }
}
