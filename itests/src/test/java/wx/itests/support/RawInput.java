package wx.itests.support;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import wx.core.Ui;
import wx.gdi.Point;
import wx.testing.VirtualDisplay;
import wx.testing.internal.DisplayServer;

/**
 * Real input, through a connection of its own to this JVM's display. Unlike wx's simulator it neither pauses nor runs
 * the event loop, which suits tests that need many thousands of clicks. Keys have their names from X11.
 */
public final class RawInput {
    public static final int LEFT = 1;
    public static final int MIDDLE = 2;
    public static final int RIGHT = 3;
    public static final int WHEEL_UP = 4;
    public static final int WHEEL_DOWN = 5;
    public static final String SHIFT = "Shift_L";
    public static final String CONTROL = "Control_L";
    public static final String ALT = "Alt_L";

    private static final long PAUSE_NANOS = 200_000;
    private static final int GDK_NOTHING = -1;
    private static final AtomicBoolean hasMoved = new AtomicBoolean();

    interface Xlib extends Library {
        Pointer XOpenDisplay(String name);

        long XStringToKeysym(String name);

        byte XKeysymToKeycode(Pointer display, long keysym);

        int XSync(Pointer display, int discard);
    }

    interface XTest extends Library {
        int XTestFakeMotionEvent(Pointer display, int screen, int x, int y, long delay);

        int XTestFakeButtonEvent(Pointer display, int button, int down, long delay);

        int XTestFakeKeyEvent(Pointer display, int keycode, int down, long delay);
    }

    interface Gdk extends Library {
        int gdk_events_pending();

        Pointer gdk_event_new(int type);

        void gdk_event_put(Pointer event);

        void gdk_event_free(Pointer event);
    }

    /** Only once wx has started GTK. */
    private static final class GdkHolder {
        static final Gdk GDK = Native.load("libgdk-3.so.0", Gdk.class);
    }

    private final Xlib xlib = Native.load("libX11.so.6", Xlib.class);
    private final XTest xtest = Native.load("libXtst.so.6", XTest.class);
    private final Pointer display = xlib.XOpenDisplay(VirtualDisplay.ensureDisplay());

    public synchronized void move(Point onScreen) {
        xtest.XTestFakeMotionEvent(display, -1, onScreen.x(), onScreen.y(), 0);
        hasMoved.set(true);
        xlib.XSync(display, 0);
    }

    public synchronized void button(int button, boolean down) {
        xtest.XTestFakeButtonEvent(display, button, down ? 1 : 0, 0);
        xlib.XSync(display, 0);
    }

    public void click(int button) {
        button(button, true);
        button(button, false);
    }

    public void press(String key) {
        key(key, true);
        key(key, false);
    }

    public void holding(List<String> modifiers, Runnable action) {
        modifiers.forEach(modifier -> key(modifier, true));
        try {
            action.run();
        } finally {
            modifiers.forEach(modifier -> key(modifier, false));
        }
    }

    /** Returns once the input so far has been handled, or its handler waits in a menu or a dialog. */
    public static void awaitHandling(Ui ui) {
        ui.run(DisplayServer::catchUp);
        awaitEmptyQueue(ui);
        if (hasMoved.getAndSet(false)) {
            // GTK holds back a motion until the next frame, to merge it with later ones, unless another event follows.
            ui.run(RawInput::queueEmptyEvent);
            awaitEmptyQueue(ui);
        }
    }

    private static void queueEmptyEvent() {
        Pointer event = GdkHolder.GDK.gdk_event_new(GDK_NOTHING);
        GdkHolder.GDK.gdk_event_put(event);
        GdkHolder.GDK.gdk_event_free(event);
    }

    private static void awaitEmptyQueue(Ui ui) {
        // A task can follow the last in the same turn of the loop, so ranking below input is not enough.
        while (ui.call(RawInput::isAnyWaiting)) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    private static boolean isAnyWaiting() {
        return GdkHolder.GDK.gdk_events_pending() != 0;
    }

    private synchronized void key(String name, boolean down) {
        int code = Byte.toUnsignedInt(xlib.XKeysymToKeycode(display, xlib.XStringToKeysym(name)));
        if (code == 0) {
            throw new IllegalArgumentException("The keyboard has no key " + name);
        }
        xtest.XTestFakeKeyEvent(display, code, down ? 1 : 0, 0);
        xlib.XSync(display, 0);
    }
}
