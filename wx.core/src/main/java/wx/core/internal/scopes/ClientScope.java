package wx.core.internal.scopes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import wx.core.Application;
import wx.core.ClassInfoService;
import wx.core.DestroyedObjectException;
import wx.core.ScopeClosedException;
import wx.core.Subscription;
import wx.core.Ui;
import wx.core.internal.objects.OwnerScope;
import wx.core.internal.reports.Reports;
import wx.core.internal.threads.UiWait;

/** The scope of a bundle or another client, with its services and its clean-ups. */
final class ClientScope extends OwnerScope {
    private final String name;
    private final @Nullable Bundle bundle;
    private final ScopedUi ui = new ScopedUi(this);

    private final Set<CleanUp> cleanUps = new LinkedHashSet<>();
    private final List<Consumer<Throwable>> failureListeners = new CopyOnWriteArrayList<>();

    private final class CleanUp implements Subscription {
        private final Runnable action;

        CleanUp(Runnable action) {
            this.action = Objects.requireNonNull(action, "cleanUp");
        }

        @Override
        public void close() {
            synchronized (ClientScope.this) {
                cleanUps.remove(this);
            }
        }

        @Override
        public boolean isActive() {
            synchronized (ClientScope.this) {
                return cleanUps.contains(this);
            }
        }
    }

    ClientScope(String name, @Nullable Bundle bundle) {
        this.name = name;
        this.bundle = bundle;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<Bundle> bundle() {
        return Optional.ofNullable(bundle);
    }

    @Override
    public Ui ui() {
        return ui;
    }

    @Override
    public Application application() {
        return new ScopedApplication(this);
    }

    @Override
    public ClassInfoService classInfo() {
        return new ScopedClassInfo(this);
    }

    @Override
    public synchronized Subscription onClose(Runnable action) {
        requireOpen();
        var cleanUp = new CleanUp(action);
        cleanUps.add(cleanUp);
        return cleanUp;
    }

    @Override
    public void report(String what, Throwable failure) {
        // Code that was running or waiting in a modal dialog when its bundle stopped is bound to run into these.
        boolean unwinding = isClosed()
                && (failure instanceof DestroyedObjectException
                        || failure instanceof ScopeClosedException
                        || failure instanceof LinkageError);
        Reports.logFailure(this, unwinding ? Reports.Level.DEBUG : Reports.Level.ERROR, what, failure);
        if (!unwinding) {
            failureListeners.forEach(listener -> listener.accept(failure));
        }
    }

    @Override
    public void onFailure(Consumer<Throwable> listener) {
        failureListeners.add(Objects.requireNonNull(listener, "listener"));
    }

    @Override
    public void close() {
        if (!markClosed()) {
            return;
        }
        Scopes.forget(this);
        ui.cancelQueuedTasks();
        if (!isEmpty()) {
            UiWait.cleanUp(this::endEverything);
        }
    }

    @Override
    public String toString() {
        return name;
    }

    private synchronized boolean isEmpty() {
        return ownsNothing() && cleanUps.isEmpty();
    }

    private void endEverything() {
        for (CleanUp cleanUp : newestFirst(cleanUps)) {
            if (cleanUp.isActive()) {
                cleanUp.close();
                attempt("A clean-up", cleanUp.action);
            }
        }
        endOwned();
    }

    private synchronized <T> List<T> newestFirst(Set<T> items) {
        List<T> list = new ArrayList<>(items);
        Collections.reverse(list);
        return list;
    }
}
