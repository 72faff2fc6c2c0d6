package wx.itests.widgets;

import java.util.List;
import java.util.function.Supplier;
import wx.core.Ui;
import wx.gdi.Point;
import wx.itests.support.RawInput;
import wx.testing.UiDriver;
import wx.widgets.Window;

/** Input that the driver does not offer: clicks with modifiers, half a drag, and keys by their names in X11. */
record Hands(Ui ui, UiDriver driver) {
    private static final RawInput INPUT = new RawInput();

    /** The place is asked for on the UI thread, once the window is laid out. */
    void pointAt(Window window, Supplier<Point> place) {
        driver.waitUntil("the window is shown", window::isShownOnScreen);
        driver.waitForIdle();
        INPUT.move(ui.call(() -> window.getScreenPosition().plus(place.get())));
        RawInput.awaitHandling(ui);
    }

    void click(Window window, Supplier<Point> place, String... modifiers) {
        pointAt(window, place);
        INPUT.holding(List.of(modifiers), () -> INPUT.click(RawInput.LEFT));
        driver.waitForIdle();
    }

    /** For a menu that has just opened. It waits for nothing, so the UI thread can call it. */
    static void chooseFirstInMenu() {
        List.of("Down", "Return").forEach(INPUT::press);
    }

    void holdButton(boolean down) {
        INPUT.button(RawInput.LEFT, down);
        RawInput.awaitHandling(ui);
    }

    void press(String key, String... modifiers) {
        INPUT.holding(List.of(modifiers), () -> INPUT.press(key));
        driver.waitForIdle();
    }
}
