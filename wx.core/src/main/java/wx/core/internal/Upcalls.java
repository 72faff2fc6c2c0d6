package wx.core.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wx.core.NativeObject;
import wx.core.WxObject;
import wx.core.ext.Call;
import wx.core.ext.Transfer;
import wx.ffi.Channel;
import wx.ffi.Door;
import wx.ffi.Frame;

/** Takes every call from native code, and runs the program's code in the scope that it belongs to. */
final class Upcalls {
    private static final Door.Listener LISTENER = Upcalls::dispatch;
    private static volatile boolean listened;

    private Upcalls() {}

    static synchronized void listen() {
        listened = true;
        Door.listen(LISTENER);
    }

    /** For use without a framework, where no activator runs. */
    static synchronized void listenOnce() {
        if (!listened) {
            listen();
        }
    }

    /** Whether a later revision of this bundle has taken over, so that this one would hear of no object's death. */
    static boolean isSuperseded() {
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
            case DYING -> onDying(frame.readLong());
            case DESTROYED -> Registry.destroyed(frame.readLong());
            case DELETED -> Registry.deleted(frame.readLong());
            case LOG -> Reports.wxMessage(ThreadState.current().scope, frame.readInt(), frame.readString());
            case ASSERTION -> Reports.warning(ThreadState.current().scope, frame.readString());
            case TASKS -> throw new IllegalStateException("wx.native runs the tasks itself");
        }
        return true;
    }

    private static void onDying(long address) {
        Peer peer = Registry.find(address);
        if (peer != null) {
            peer.alive = false;
        }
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
        OwnerScope scope = peer.scope;
        if (scope != null && scope.isClosed()) {
            return false;
        }
        String signature = overrides.signatures().get(slot);
        ThreadState thread = ThreadState.current();
        OwnerScope outer = thread.scope;
        thread.scope = scope;
        int activation = thread.beginActivation();
        try (DoorCall call = DoorCall.up(thread, frame, signature)) {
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
        if (!(Handler.find(frame.readLong()) instanceof Handler.Function function)) {
            return;
        }
        ThreadState thread = ThreadState.current();
        OwnerScope outer = thread.scope;
        thread.scope = function.scope();
        int activation = thread.beginActivation();
        try (Call call = DoorCall.up(thread, frame, "Callback.accept")) {
            List<@Nullable Object> arguments = new ArrayList<>();
            for (int left = call.readInt(); left > 0; left--) {
                arguments.add(readTagged(call));
            }
            function.callback.accept(Collections.unmodifiableList(arguments));
        } catch (Throwable failure) {
            Reports.failure(function.scope(), "A callback threw", failure);
        } finally {
            thread.scope = outer;
            thread.endActivation(activation);
        }
    }

    private static @Nullable Object readTagged(Call call) {
        int tag = call.readInt();
        return switch (tag) {
            case 'Z' -> call.readBoolean();
            case 'I' -> call.readInt();
            case 'J' -> call.readLong();
            case 'D' -> call.readDouble();
            case 'S' -> call.readString();
            case 'O' -> call.readNullable(WxObject.class, Transfer.LENT);
            default -> throw new IllegalStateException("Unknown argument type " + tag);
        };
    }
}
