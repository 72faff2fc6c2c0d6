package wx.core.internal.calls;

import wx.core.NativeObject;
import wx.core.ext.Call;
import wx.core.internal.events.CallbackHandler;
import wx.core.internal.events.EventBinding;
import wx.core.internal.events.Handler;
import wx.core.internal.events.Settling;
import wx.core.internal.objects.OwnerScope;
import wx.core.internal.objects.Peer;
import wx.core.internal.objects.Registry;
import wx.core.internal.objects.ThreadState;
import wx.core.internal.reports.Reports;
import wx.core.internal.types.Overrides;
import wx.ffi.Channel;
import wx.ffi.Door;
import wx.ffi.Frame;

/** Takes every call from native code, and runs the program's code in the scope that it belongs to. */
public final class Upcalls {
    private static final Door.Listener LISTENER = Upcalls::dispatch;
    private static volatile boolean listened;

    private Upcalls() {}

    public static synchronized void listen() {
        listened = true;
        Door.listen(LISTENER);
    }

    /** For use without a framework, where no activator runs. */
    public static synchronized void listenOnce() {
        if (!listened) {
            listen();
        }
    }

    /** Whether a later revision of this bundle has taken over, so that this one would hear of no object's death. */
    public static boolean isSuperseded() {
        return listened && !Door.isListener(LISTENER);
    }

    private static boolean dispatch(Channel channel, Frame frame) {
        switch (channel) {
            case EVENT -> {
                return onEvent(frame);
            }
            case OVERRIDE -> {
                return onOverride(frame);
            }
            case CALLBACK -> onCallback(frame);
            case SETTLED -> {
                EventBinding.finishUnbinding();
                Settling.tryAll();
            }
            case DYING -> Registry.dying(frame.readLong());
            case DESTROYED -> Registry.destroyed(frame.readLong());
            case DELETED -> Registry.deleted(frame.readLong());
            case LOG -> Reports.wxMessage(ThreadState.current().scope, frame.readInt(), frame.readString());
            case ASSERTION -> Reports.warning(ThreadState.current().scope, frame.readString());
            case TASKS -> throw new IllegalStateException("wx.native runs the tasks itself");
        }
        return true;
    }

    /** False lets the event go on to other handlers. */
    private static boolean onEvent(Frame frame) {
        if (!(Handler.find(frame.readLong()) instanceof EventBinding<?> binding)) {
            return false;
        }
        ThreadState thread = ThreadState.current();
        OwnerScope outer = thread.scope;
        thread.scope = binding.scope();
        int activation = thread.beginActivation();
        try {
            binding.fire(frame.readLong());
            return true;
        } catch (Throwable failure) {
            Reports.failure(binding.scope(), binding.description() + " threw", failure);
            return false;
        } finally {
            thread.scope = outer;
            thread.endActivation(activation);
        }
    }

    /** False makes wx use its own implementation. */
    private static boolean onOverride(Frame frame) {
        Peer peer = Registry.find(frame.readLong());
        int slot = frame.readInt();
        NativeObject object = peer == null ? null : peer.wrapper();
        Overrides overrides = peer == null ? null : peer.overrides();
        if (peer == null || object == null || overrides == null || !peer.isAlive()) {
            return false;
        }
        OwnerScope scope = peer.scope();
        if (scope != null && scope.isClosed()) {
            return false;
        }
        String signature = overrides.signatures().get(slot);
        CallStack stack = CallStack.current();
        ThreadState thread = stack.thread;
        OwnerScope outer = thread.scope;
        thread.scope = scope;
        int activation = thread.beginActivation();
        try (DoorCall call = DoorCall.up(stack, frame, signature)) {
            overrides.dispatchers().get(slot).accept(object, call);
            call.succeed();
            return true;
        } catch (Throwable failure) {
            Reports.failure(scope, object.getClass().getName() + "." + signature + " threw", failure);
            return false;
        } finally {
            thread.scope = outer;
            thread.endActivation(activation);
        }
    }

    private static void onCallback(Frame frame) {
        if (!(Handler.find(frame.readLong()) instanceof CallbackHandler handler)) {
            return;
        }
        CallStack stack = CallStack.current();
        ThreadState thread = stack.thread;
        OwnerScope outer = thread.scope;
        thread.scope = handler.scope();
        int activation = thread.beginActivation();
        try (Call call = DoorCall.up(stack, frame, "Callback.accept")) {
            handler.accept(call);
        } catch (Throwable failure) {
            Reports.failure(handler.scope(), "A callback threw", failure);
        } finally {
            thread.scope = outer;
            thread.endActivation(activation);
        }
    }
}
