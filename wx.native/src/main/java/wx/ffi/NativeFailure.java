package wx.ffi;

import org.jspecify.annotations.Nullable;

/** Native code refused a call or failed in it, or could not be loaded. */
public final class NativeFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** In the order of {@code wxosgi::Fault}. */
    public enum Kind {
        ARGUMENT,
        INDEX,
        STATE,
        IO,
        UNAVAILABLE,
        OTHER,
        REENTRY,
        /** An assertion has ended the call early. */
        ASSERTION,
        /** This system lacks it. */
        UNSUPPORTED
    }

    private final Kind kind;

    NativeFailure(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    static NativeFailure unavailable(String message, @Nullable Throwable cause) {
        return new NativeFailure(Kind.UNAVAILABLE, message, cause);
    }

    public Kind kind() {
        return kind;
    }
}
