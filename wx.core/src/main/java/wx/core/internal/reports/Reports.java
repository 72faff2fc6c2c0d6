package wx.core.internal.reports;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import wx.core.ext.Scope;
import wx.core.internal.settings.Settings;
import wx.core.support.Diagnostics;

/** Tells of what went wrong where no caller can be told, under the name of the scope that it happened in. */
public final class Reports {
    public enum Level {
        ERROR,
        WARNING,
        INFO,
        DEBUG
    }

    public interface Sink {
        /** False if it has nowhere to write. */
        boolean write(@Nullable Scope scope, Level level, String message, @Nullable Throwable cause);
    }

    // The values of wxLogLevel.
    private static final int WX_ERROR = 1;
    private static final int WX_WARNING = 2;
    private static final int WX_INFO = 5;

    private static volatile @Nullable Sink sink;

    private Reports() {}

    public static void sendTo(@Nullable Sink newSink) {
        sink = newSink;
    }

    /** A scope also tells its listeners. */
    public static void failure(@Nullable Scope scope, String what, Throwable cause) {
        if (scope == null) {
            logFailure(null, Level.ERROR, what, cause);
        } else {
            scope.report(what, cause);
        }
    }

    public static void logFailure(@Nullable Scope scope, Level level, String what, Throwable cause) {
        write(scope, level, what + ": " + cause, cause);
    }

    /** For when the settings have changed. */
    public static void warnOfUnknownLevel() {
        String level = Settings.logLevel();
        if (!level.isEmpty() && levelNamed(level) == null) {
            warning(null, "wx.log.level is \"" + level + "\", but must be error, warning, info or debug");
        }
    }

    public static void warning(@Nullable Scope scope, String message) {
        write(scope, Level.WARNING, message, null);
    }

    public static void debug(@Nullable Scope scope, String message) {
        write(scope, Level.DEBUG, message, null);
    }

    public static void wxMessage(@Nullable Scope scope, int wxLevel, String message) {
        Level level = wxLevel <= WX_ERROR
                ? Level.ERROR
                : wxLevel == WX_WARNING ? Level.WARNING : wxLevel <= WX_INFO ? Level.INFO : Level.DEBUG;
        write(scope, level, message, null);
        Diagnostics.logged(scope, wxLevel, message);
    }

    private static void write(@Nullable Scope scope, Level level, String message, @Nullable Throwable cause) {
        Level threshold = levelNamed(Settings.logLevel());
        Sink current = sink;
        if ((threshold != null && level.compareTo(threshold) > 0)
                || (current != null && current.write(scope, level, message, cause))
                || (threshold == null && level == Level.DEBUG)) {
            return;
        }
        System.err.println(level + " " + (scope == null ? "wx" : scope.name()) + ": " + message);
        if (cause != null) {
            cause.printStackTrace(System.err);
        }
    }

    private static @Nullable Level levelNamed(String name) {
        String wanted = name.equalsIgnoreCase("warn") ? "WARNING" : name.toUpperCase(Locale.ROOT);
        return Arrays.stream(Level.values())
                .filter(level -> level.name().equals(wanted))
                .findFirst()
                .orElse(null);
    }
}
