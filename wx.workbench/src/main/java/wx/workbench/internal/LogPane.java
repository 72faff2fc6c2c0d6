package wx.workbench.internal;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.osgi.service.log.LogLevel;
import wx.gdi.Colour;
import wx.gdi.SystemColour;
import wx.gdi.SystemSettings;
import wx.widgets.TextAttr;
import wx.widgets.TextCtrl;
import wx.widgets.Window;

/** The latest lines of the log. */
final class LogPane {
    private static final int MOST_CHARACTERS = 200_000;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss").withZone(ZoneId.systemDefault());

    private final TextCtrl text;
    private int length;

    LogPane(Window parent) {
        text = new TextCtrl(parent, "", TextCtrl.TE_MULTILINE | TextCtrl.TE_READONLY);
        text.setName("log");
    }

    Window window() {
        return text;
    }

    void append(Instant time, LogLevel level, String source, String message) {
        append(
                SystemSettings.getColour(SystemColour.GRAYTEXT),
                (length == 0 ? "" : "\n") + TIME.format(time) + "  " + source + "  ");
        append(colourOf(level), message.replace('\0', ' '));
        if (length > MOST_CHARACTERS) {
            String all = text.getValue();
            int half = all.length() - MOST_CHARACTERS / 2;
            int lineEnd = all.indexOf('\n', half);
            int cut = lineEnd >= 0 ? lineEnd + 1 : half + (Character.isLowSurrogate(all.charAt(half)) ? 1 : 0);
            text.replace(0, cut, "");
            length = all.length() - cut;
        }
    }

    void clear() {
        text.clear();
        length = 0;
    }

    private void append(Colour colour, String piece) {
        var style = new TextAttr();
        style.setTextColour(colour);
        text.setDefaultStyle(style);
        text.appendText(piece);
        length += piece.length();
    }

    private static Colour colourOf(LogLevel level) {
        boolean dark = SystemSettings.isDark();
        return switch (level) {
            case ERROR -> dark ? new Colour(255, 123, 114) : new Colour(192, 28, 40);
            case WARN -> dark ? new Colour(248, 228, 92) : new Colour(156, 98, 0);
            default -> SystemSettings.getColour(SystemColour.WINDOWTEXT);
        };
    }
}
