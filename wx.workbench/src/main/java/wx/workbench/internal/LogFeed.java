package wx.workbench.internal;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;
import wx.core.ScopeClosedException;
import wx.core.support.Causes;

/** Feeds the log pane from the Log Service, beginning with what that remembers. */
@Component(service = {})
public final class LogFeed implements LogListener {
    private final MainWindow window;
    private final LogReaderService reader;
    private final long lastRemembered;

    @Activate
    public LogFeed(@Reference MainWindow window, @Reference LogReaderService reader) {
        this.window = window;
        this.reader = reader;
        synchronized (this) {
            reader.addLogListener(this);
            List<LogEntry> history = Collections.list(reader.getLog());
            Collections.reverse(history);
            history.forEach(this::show);
            lastRemembered =
                    history.stream().mapToLong(LogEntry::getSequence).max().orElse(Long.MIN_VALUE);
        }
    }

    @Deactivate
    void deactivate() {
        reader.removeLogListener(this);
    }

    @Override
    public synchronized void logged(LogEntry entry) {
        if (entry.getSequence() > lastRemembered) {
            show(entry);
        }
    }

    private void show(LogEntry entry) {
        LogLevel level = entry.getLogLevel();
        Bundle bundle = entry.getBundle();
        String source = bundle == null ? "" : Objects.toString(bundle.getSymbolicName(), "");
        boolean fromRuntime =
                String.valueOf(entry.getLoggerName()).startsWith("Events.") || source.startsWith("org.apache.felix.");
        if (level.implies(fromRuntime ? LogLevel.INFO : LogLevel.DEBUG)) {
            return;
        }
        String message = describe(entry);
        Instant time = Instant.ofEpochMilli(entry.getTime());
        try {
            window.update(() -> window.log().append(time, level, source, message));
        } catch (ScopeClosedException stopping) {
            reader.removeLogListener(this);
        }
    }

    private static String describe(LogEntry entry) {
        String message = Objects.toString(entry.getMessage(), "").strip();
        Throwable cause = entry.getException() == null ? null : Causes.first(entry.getException());
        return cause == null || message.contains(String.valueOf(cause.getMessage())) ? message : message + ": " + cause;
    }
}
