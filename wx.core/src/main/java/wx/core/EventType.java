package wx.core;

import org.osgi.annotation.versioning.ProviderType;
import wx.core.internal.types.NativeEventType;

/**
 * A kind of event, such as {@code Button.EVT_BUTTON}.
 *
 * @param <E> the class of its events
 */
@ProviderType
public interface EventType<E extends Event> {
    /** Makes a type of the application's own, distinct from all others. The name is only for messages. */
    static <E extends Event> EventType<E> create(String name, Class<E> eventClass) {
        return NativeEventType.unique(name, eventClass);
    }

    String name();

    Class<E> eventClass();
}
