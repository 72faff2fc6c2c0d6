package wx.core.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import wx.core.Event;
import wx.core.EventType;
import wx.core.EvtHandler;
import wx.core.Subscription;
import wx.core.internal.objects.Peer;
import wx.core.internal.objects.Registry;
import wx.core.internal.objects.ThreadState;
import wx.core.internal.objects.Wrappers;
import wx.core.internal.reports.Failures;
import wx.core.internal.types.BoundType;
import wx.core.internal.types.BoundTypes;
import wx.core.internal.types.EventTables;
import wx.core.internal.types.NativeEventType;
import wx.ffi.TaskQueue;
import wx.ffi.UiThread;

/** A lambda bound to an event type on one object. */
public final class EventBinding<E extends Event> extends Handler {
    private static final String METHOD = "EvtHandler.bind";
    /** Only the UI thread uses it. */
    private static final List<LateUnbinding> LATE = new ArrayList<>();

    /** It does not hold the handler, whose bundle may have stopped. */
    private record LateUnbinding(EvtHandler target, long relay) {}

    private final EvtHandler target;
    private final EventType<E> type;
    private final BoundType<?> eventType;
    private final Consumer<? super E> handler;
    private long relay;

    private EventBinding(EvtHandler target, EventType<E> type, Consumer<? super E> handler) {
        this.target = target;
        this.type = Objects.requireNonNull(type, METHOD + ": type must not be null");
        this.handler = Objects.requireNonNull(handler, METHOD + ": handler must not be null");
        this.eventType = BoundTypes.of(type.eventClass());
    }

    public static <E extends Event> Subscription bind(
            EvtHandler target, EventType<E> type, int firstId, int lastId, Consumer<? super E> handler) {
        Failures.requireUiThread(METHOD);
        if (target.isDestroyed()) {
            throw Wrappers.destroyedException(METHOD, "this", target);
        }
        var binding = new EventBinding<>(target, type, handler);
        int number = NativeEventType.numberOf(type);
        binding.activate(ThreadState.ofUiThread().scope, Peer.of(target));
        try {
            binding.relay = EventTables.bind(target, number, firstId, lastId, binding.id());
        } catch (RuntimeException e) {
            binding.deactivate();
            throw e;
        }
        return binding;
    }

    public void fire(long address) {
        // An event that Java made, or that an outer handler is passing on, arrives as the same object.
        Peer known = Registry.find(address);
        if (known != null && type.eventClass().isInstance(known.wrapper())) {
            handler.accept(type.eventClass().cast(known.wrapper()));
            return;
        }
        E event = type.eventClass().cast(eventType.newWrapper());
        Peer peer = Peer.of(event);
        peer.lend(address, eventType);
        try {
            handler.accept(event);
        } finally {
            peer.endLoan();
        }
    }

    public String description() {
        return "A handler of " + type.name() + " on a " + Peer.of(target).kind();
    }

    @Override
    public void close() {
        if (!deactivate()) {
            return;
        }
        if (UiThread.isCurrent()) {
            unbind();
        } else {
            TaskQueue.postChore(this::unbind);
        }
    }

    private void unbind() {
        if (!target.isDestroyed() && !EventTables.unbind(target, relay)) {
            LATE.add(new LateUnbinding(target, relay));
        }
    }

    /** Native code has returned that kept some object from losing a handler. */
    public static void finishUnbinding() {
        if (!LATE.isEmpty()) {
            TaskQueue.postChore(() ->
                    LATE.removeIf(late -> late.target.isDestroyed() || EventTables.unbind(late.target, late.relay)));
        }
    }
}
