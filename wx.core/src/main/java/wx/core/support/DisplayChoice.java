package wx.core.support;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wx.core.internal.settings.Settings;
import wx.ffi.UiThread;

/** The display that the UI will start on. */
public final class DisplayChoice {
    private static volatile @Nullable String chosen;

    private DisplayChoice() {}

    /** Takes the place of the {@code wx.display} property. */
    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // the UI starts under that lock
    public static void choose(String name) {
        synchronized (UiThread.class) {
            if (hasUiStarted()) {
                throw new IllegalStateException("The UI has started, and cannot move to the display \"" + name
                        + "\". Set the name before the first use of Ui, or as the property wx.display");
            }
            chosen = name;
        }
    }

    public static Optional<String> chosen() {
        return Optional.ofNullable(chosen);
    }

    /** Empty for the display that the environment names. */
    public static String planned() {
        return chosen().orElseGet(Settings::display);
    }

    public static boolean hasUiStarted() {
        return UiThread.running() != null;
    }
}
