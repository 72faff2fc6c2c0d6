package wx.itests.support;

import static java.util.Map.entry;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.Map;
import java.util.Set;
import wx.core.Ui;
import wx.gdi.Point;

/** Input through Windows' own queue. */
final class WindowsDevices implements InputDevices {
    interface User32 extends Library {
        boolean SetCursorPos(int x, int y);

        void mouse_event(int flags, int x, int y, int data, Pointer extra);

        void keybd_event(byte key, byte scanCode, int flags, Pointer extra);

        int GetQueueStatus(int kinds);
    }

    private static final User32 USER = Native.load("user32", User32.class);
    private static final int WHEEL = 0x800;
    private static final int NOTCH = 120;
    private static final int EXTENDED_KEY = 1;
    private static final int KEY_UP = 2;
    private static final int MOUSE_AND_KEYS = 7;
    private static final int F1 = 0x70;
    private static final Map<String, Integer> KEYS = Map.ofEntries(
            entry("BackSpace", 0x08),
            entry("Tab", 0x09),
            entry("Return", 0x0D),
            entry(RawInput.SHIFT, 0x10),
            entry(RawInput.CONTROL, 0x11),
            entry(RawInput.ALT, 0x12),
            entry("Escape", 0x1B),
            entry("space", 0x20),
            entry("Prior", 0x21),
            entry("Next", 0x22),
            entry("End", 0x23),
            entry("Home", 0x24),
            entry("Left", 0x25),
            entry("Up", 0x26),
            entry("Right", 0x27),
            entry("Down", 0x28),
            entry("Insert", 0x2D),
            entry("Delete", 0x2E),
            entry("Menu", 0x5D),
            entry("KP_Multiply", 0x6A),
            entry("KP_Add", 0x6B),
            entry("KP_Subtract", 0x6D));
    /** Otherwise they count as those of the number pad. */
    private static final Set<String> EXTENDED =
            Set.of("Prior", "Next", "End", "Home", "Left", "Up", "Right", "Down", "Insert", "Delete", "Menu");

    @Override
    public void move(Point onScreen) {
        USER.SetCursorPos(onScreen.x(), onScreen.y());
    }

    @Override
    public void button(int button, boolean down) {
        // The flag of each button's release is twice that of its press.
        int factor = down ? 1 : 2;
        switch (button) {
            case RawInput.LEFT -> send(0x02 * factor, 0);
            case RawInput.RIGHT -> send(0x08 * factor, 0);
            case RawInput.MIDDLE -> send(0x20 * factor, 0);
            case RawInput.WHEEL_UP -> send(down ? WHEEL : 0, NOTCH);
            case RawInput.WHEEL_DOWN -> send(down ? WHEEL : 0, -NOTCH);
            default -> send(0x80 * factor, button % 2 + 1);
        }
    }

    @Override
    public void key(String name, boolean down) {
        int flags = (down ? 0 : KEY_UP) | (EXTENDED.contains(name) ? EXTENDED_KEY : 0);
        USER.keybd_event((byte) codeOf(name), (byte) 0, flags, null);
    }

    @Override
    public boolean isAnyWaiting() {
        return USER.GetQueueStatus(MOUSE_AND_KEYS) >>> 16 != 0;
    }

    @Override
    public boolean releaseHeldInput(Ui ui) {
        return false;
    }

    private static void send(int flags, int data) {
        USER.mouse_event(flags, 0, 0, data, null);
    }

    private static int codeOf(String name) {
        if (name.matches("[a-zA-Z0-9]")) {
            return Character.toUpperCase(name.charAt(0));
        } else if (name.matches("F\\d+")) {
            return F1 + Integer.parseInt(name.substring(1)) - 1;
        } else if (!KEYS.containsKey(name)) {
            throw new IllegalArgumentException("The keyboard has no key " + name);
        }
        return KEYS.get(name);
    }
}
