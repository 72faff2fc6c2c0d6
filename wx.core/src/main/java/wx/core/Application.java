package wx.core;

import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/** The running wx application, as one bundle sees it. Any thread may call it, except where a method says otherwise. */
@ProviderType
public interface Application {
    /** The property {@code wx.application.name}, or {@code wxosgi}. */
    String name();

    /** Whether the property {@code wx.debug} is {@code true}. */
    boolean isDebug();

    /** Starts the UI unless it runs, and returns what {@link ApplicationHooks#onInit} does there. */
    boolean entry(ApplicationHooks hooks);

    /** The newest hooks of a type that any bundle has {@linkplain #entry entered} and that have not exited. */
    <T extends ApplicationHooks> Optional<T> getApp(Class<T> type);

    /**
     * Runs the exit hooks of all bundles, destroys all windows, and asks the launcher to end the process.
     *
     * @throws ExitRefusedException after the first two steps, in any other container
     */
    void exit(int code);

    /** An id for a window or menu item that no other call has returned, and that is no stock id. */
    int newId();

    /** Makes sure that {@link #newId} never returns this id. */
    void registerId(int id);

    /** Queues a copy of an event. Like all use of an event, this needs the UI thread. */
    void postEvent(EvtHandler destination, Event event);

    /** Queues an event, which is made on the UI thread. It is dropped if the destination is gone by then. */
    void postEvent(EvtHandler destination, Supplier<? extends Event> event);

    /**
     * Destroys a window, or closes an object, after the running handler and the tasks that are already queued.
     *
     * @throws IllegalArgumentException if the object is no window, and belongs to another object or to wx
     */
    void postDelete(NativeObject object);

    /**
     * Handles the waiting events and tasks, any of which may call the caller again. In a posted task it leaves the other
     * tasks waiting. False inside another yield.
     */
    boolean yieldToEvents();
}
