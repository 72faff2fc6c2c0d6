package wx.core.support;

/** Finds what a failure began with. */
public final class Causes {
    // A chain of causes may be a circle.
    private static final int DEEPEST = 100;

    private Causes() {}

    public static Throwable first(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; depth < DEEPEST && cause.getCause() != null; depth++) {
            cause = cause.getCause();
        }
        return cause;
    }
}
