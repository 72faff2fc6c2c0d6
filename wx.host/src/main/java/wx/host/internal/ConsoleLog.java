package wx.host.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;
import wx.core.support.Causes;

/** Copies the Log Service to standard error, but for the framework's routine events. */
final class ConsoleLog implements LogListener {
    private static final String LAUNCHER = "wxosgi";
    private static final Pattern PLATFORM_CLASS =
            Pattern.compile("(java|jdk|sun|com\\.sun|org\\.apache\\.felix|wx)\\..*");

    private final LogReaderService reader;
    private final LoggerFactory loggers;
    private final boolean debug;
    private long lastPrinted = Long.MIN_VALUE;

    ConsoleLog(BundleContext context) {
        reader = context.getService(context.getServiceReference(LogReaderService.class));
        loggers = context.getService(context.getServiceReference(LoggerFactory.class));
        debug = Boolean.parseBoolean(context.getProperty("wx.debug"));
        reader.addLogListener(this);
    }

    Logger launcherLogger() {
        return loggers.getLogger(LAUNCHER);
    }

    /** Entries arrive on another thread, so the last ones may still be on their way. */
    void close() {
        reader.removeLogListener(this);
        List<LogEntry> history = Collections.list(reader.getLog());
        Collections.reverse(history);
        synchronized (this) {
            long printed = lastPrinted;
            history.stream().filter(entry -> entry.getSequence() > printed).forEach(this::logged);
            lastPrinted = Long.MAX_VALUE;
        }
    }

    @Override
    public synchronized void logged(LogEntry entry) {
        if (lastPrinted == Long.MAX_VALUE) {
            return;
        }
        lastPrinted = Math.max(lastPrinted, entry.getSequence());
        String logger = String.valueOf(entry.getLoggerName());
        Bundle bundle = entry.getBundle();
        String source = bundle == null ? logger : Objects.toString(bundle.getSymbolicName(), logger);
        boolean fromRuntime = logger.startsWith("Events.") || source.startsWith("org.apache.felix.");
        if (fromRuntime && entry.getLogLevel().implies(LogLevel.INFO)) {
            return;
        }
        String message = Objects.toString(entry.getMessage(), "").strip();
        System.err.println((logger.equals(LAUNCHER) ? LAUNCHER : entry.getLogLevel() + " " + source) + ": " + message);
        Throwable failure = entry.getException();
        if (failure != null && debug) {
            failure.printStackTrace(System.err);
        } else if (failure != null) {
            System.err.println("  " + describe(failure));
        }
    }

    /** The first cause, and the line of the program that it came from. */
    private static String describe(Throwable failure) {
        Throwable cause = Causes.first(failure);
        return cause
                + Arrays.stream(cause.getStackTrace())
                        .filter(frame ->
                                !PLATFORM_CLASS.matcher(frame.getClassName()).matches())
                        .findFirst()
                        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse("");
    }
}
