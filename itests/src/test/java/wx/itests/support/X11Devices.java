package wx.itests.support;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.concurrent.atomic.AtomicBoolean;
import wx.core.Ui;
import wx.gdi.Point;
import wx.testing.VirtualDisplay;

/** Input through a connection of its own to this JVM's display. */
final class X11Devices implements InputDevices {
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

    @Override
    public synchronized void move(Point onScreen) {
        xtest.XTestFakeMotionEvent(display, -1, onScreen.x(), onScreen.y(), 0);
        hasMoved.set(true);
        xlib.XSync(display, 0);
    }

    @Override
    public synchronized void button(int button, boolean down) {
        xtest.XTestFakeButtonEvent(display, button, down ? 1 : 0, 0);
        xlib.XSync(display, 0);
    }

    @Override
    public synchronized void key(String name, boolean down) {
        int code = Byte.toUnsignedInt(xlib.XKeysymToKeycode(display, xlib.XStringToKeysym(name)));
        if (code == 0) {
            throw new IllegalArgumentException("The keyboard has no key " + name);
        }
        xtest.XTestFakeKeyEvent(display, code, down ? 1 : 0, 0);
        xlib.XSync(display, 0);
    }

    @Override
    public boolean isAnyWaiting() {
        return GdkHolder.GDK.gdk_events_pending() != 0;
    }

    /** GTK holds back a motion until the next frame, to merge it with later ones, unless another event follows. */
    @Override
    public boolean releaseHeldInput(Ui ui) {
        boolean mayHoldMotion = hasMoved.getAndSet(false);
        if (mayHoldMotion) {
            ui.run(X11Devices::queueEmptyEvent);
        }
        return mayHoldMotion;
    }

    private static void queueEmptyEvent() {
        Pointer event = GdkHolder.GDK.gdk_event_new(GDK_NOTHING);
        GdkHolder.GDK.gdk_event_put(event);
        GdkHolder.GDK.gdk_event_free(event);
    }
}
