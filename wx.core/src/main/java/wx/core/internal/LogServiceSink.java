package wx.core.internal;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;
import org.osgi.util.tracker.ServiceTracker;
import wx.core.ext.Scope;
import wx.core.internal.reports.Reports;

/** Writes reports to the OSGi Log Service. The only class that needs its optional package. */
final class LogServiceSink implements Reports.Sink {
    private final Bundle core;
    private final ServiceTracker<LoggerFactory, LoggerFactory> factories;

    private LogServiceSink(BundleContext context) {
        core = context.getBundle();
        factories = new ServiceTracker<>(context, LoggerFactory.class, null);
        factories.open();
    }

    /** Returns how to undo it. */
    static Runnable install(BundleContext context) {
        var sink = new LogServiceSink(context);
        Reports.sendTo(sink);
        return () -> {
            Reports.sendTo(null);
            sink.factories.close();
        };
    }

    @Override
    public boolean write(@Nullable Scope scope, Reports.Level level, String message, @Nullable Throwable cause) {
        LoggerFactory factory = factories.getService();
        if (factory == null) {
            return false;
        }
        Bundle bundle = scope == null ? core : scope.bundle().orElse(core);
        Logger logger;
        try {
            logger = factory.getLogger(bundle, scope == null ? "wx" : scope.name(), Logger.class);
        } catch (IllegalArgumentException unresolved) {
            return false;
        }
        Object[] arguments = cause == null ? new Object[] {message} : new Object[] {message, cause};
        switch (level) {
            case ERROR -> logger.error("{}", arguments);
            case WARNING -> logger.warn("{}", arguments);
            case INFO -> logger.info("{}", arguments);
            case DEBUG -> logger.debug("{}", arguments);
        }
        return true;
    }
}
