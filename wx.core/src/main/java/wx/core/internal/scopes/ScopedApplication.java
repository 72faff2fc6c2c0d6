package wx.core.internal.scopes;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import wx.core.Application;
import wx.core.ApplicationHooks;
import wx.core.Event;
import wx.core.EvtHandler;
import wx.core.ExitRefusedException;
import wx.core.NativeObject;
import wx.core.Subscription;
import wx.core.ext.Lifetime;
import wx.core.internal.objects.OwnerScope;
import wx.core.internal.objects.Peer;
import wx.core.internal.settings.Settings;
import wx.core.internal.threads.UiWait;
import wx.ffi.UiThread;

/** The application service as one scope sees it. */
final class ScopedApplication implements Application {
    private static final String EXIT_FILTER = "(wx.exit=true)";
    /** Newest first. */
    private static final List<Entered> ENTERED = new CopyOnWriteArrayList<>();

    private final OwnerScope scope;

    private static final class Entered {
        private final OwnerScope owner;
        private final ApplicationHooks hooks;

        Entered(OwnerScope owner, ApplicationHooks hooks) {
            this.owner = owner;
            this.hooks = hooks;
        }

        void exit() {
            if (!ENTERED.remove(this)) {
                return;
            }
            try {
                owner.call(() -> {
                    hooks.onExit();
                    return true;
                });
            } catch (Throwable failure) {
                owner.report("The exit hook threw", failure);
            }
        }
    }

    ScopedApplication(OwnerScope scope) {
        this.scope = scope;
    }

    @Override
    public String name() {
        return Settings.applicationName();
    }

    @Override
    public boolean isDebug() {
        return Settings.debug();
    }

    @Override
    public boolean entry(ApplicationHooks hooks) {
        var entered = new Entered(scope, Objects.requireNonNull(hooks, "hooks"));
        return scope.ui().call(() -> {
            Subscription cleanUp = scope.onClose(entered::exit);
            // Already now, since the windows that onInit makes look for their application.
            ENTERED.add(0, entered);
            boolean started = false;
            try {
                started = hooks.onInit();
                return started;
            } finally {
                if (!started) {
                    ENTERED.remove(entered);
                    cleanUp.close();
                }
            }
        });
    }

    @Override
    public <T extends ApplicationHooks> Optional<T> getApp(Class<T> type) {
        return ENTERED.stream()
                .map(entered -> entered.hooks)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    @Override
    public void exit(int code) {
        scope.requireOpen();
        if (UiThread.running() != null) {
            UiWait.cleanUp(() -> {
                ENTERED.forEach(Entered::exit);
                ApplicationNative.destroyAllWindows();
            });
        }
        if (!askLauncherToExit(code)) {
            throw new ExitRefusedException(code);
        }
    }

    @Override
    public int newId() {
        return ApplicationNative.newId();
    }

    @Override
    public void registerId(int id) {
        ApplicationNative.registerId(id);
    }

    @Override
    public void postEvent(EvtHandler destination, Event event) {
        destination.addPendingEvent(event);
    }

    @Override
    public void postEvent(EvtHandler destination, Supplier<? extends Event> event) {
        Objects.requireNonNull(destination, "destination");
        Objects.requireNonNull(event, "event");
        scope.ui().post(() -> {
            if (!destination.isDestroyed()) {
                destination.addPendingEvent(event.get());
            }
        });
    }

    @Override
    public void postDelete(NativeObject object) {
        Peer peer = Peer.of(Objects.requireNonNull(object, "object"));
        if (peer.isAlive() && !isDeletable(peer)) {
            throw new IllegalArgumentException("This " + peer.kind() + " belongs to another object or to wx");
        }
        scope.ui().post(() -> {
            if (peer.isAlive() && isDeletable(peer)) {
                peer.endWithScope();
            }
        });
    }

    @Override
    public boolean yieldToEvents() {
        return scope.ui().call(ApplicationNative::yieldToEvents);
    }

    private static boolean isDeletable(Peer peer) {
        return peer.isOwnedByJava()
                || (peer.type().lifetime() == Lifetime.PARENT && peer.wrapper() instanceof EvtHandler);
    }

    private boolean askLauncherToExit(int code) {
        BundleContext context = scope.bundle().map(Bundle::getBundleContext).orElse(null);
        if (context == null) {
            return false;
        }
        try {
            for (ServiceReference<IntConsumer> reference :
                    context.getServiceReferences(IntConsumer.class, EXIT_FILTER)) {
                IntConsumer launcher = context.getService(reference);
                if (launcher != null) {
                    launcher.accept(code);
                    return true;
                }
            }
            return false;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
