package wx.itests.support;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.condition.OS;
import wx.core.Ui;
import wx.gdi.Point;
import wx.testing.internal.DisplayServer;

/**
 * Real input. Unlike wx's simulator it neither pauses nor runs the event loop, which suits tests that need many
 * thousands of clicks. Keys have their names from X11.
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
    private static final InputDevices DEVICES = OS.WINDOWS.isCurrentOs() ? new WindowsDevices() : new X11Devices();

    public void move(Point onScreen) {
        DEVICES.move(onScreen);
    }

    public void button(int button, boolean down) {
        DEVICES.button(button, down);
    }

    public void click(int button) {
        button(button, true);
        button(button, false);
    }

    public void press(String key) {
        DEVICES.key(key, true);
        DEVICES.key(key, false);
    }

    public void holding(List<String> modifiers, Runnable action) {
        modifiers.forEach(modifier -> DEVICES.key(modifier, true));
        try {
            action.run();
        } finally {
            modifiers.forEach(modifier -> DEVICES.key(modifier, false));
        }
    }

    /** Returns once the input so far has been handled, or its handler waits in a menu or a dialog. */
    public static void awaitHandling(Ui ui) {
        ui.run(DisplayServer::catchUp);
        awaitEmptyQueue(ui);
        if (DEVICES.releaseHeldInput(ui)) {
            awaitEmptyQueue(ui);
        }
    }

    private static void awaitEmptyQueue(Ui ui) {
        // A task can follow the last in the same turn of the loop, so ranking below input is not enough.
        while (ui.call(DEVICES::isAnyWaiting)) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
