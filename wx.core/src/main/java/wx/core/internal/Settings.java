package wx.core.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wx.core.support.DisplayChoice;

/** The settings: from Configuration Admin, else framework properties, or system properties without a framework. */
public final class Settings {
    private static volatile Function<String, @Nullable String> source = System::getProperty;
    private static volatile Map<String, String> configured = Map.of();
    /** Kept, since each new object asks. */
    private static volatile boolean tracksOrigins = Boolean.getBoolean("wx.debug");

    private Settings() {}

    static void readFrom(Function<String, @Nullable String> properties) {
        source = properties;
        configure(Map.of());
    }

    static void configure(Map<String, String> values) {
        configured = values;
        tracksOrigins = debug();
        String level = get("wx.log.level", "");
        if (!level.isEmpty() && levelNamed(level) == null) {
            Reports.warning(null, "wx.log.level is \"" + level + "\", but must be error, warning, info or debug");
        }
    }

    static String applicationName() {
        return get("wx.application.name", "wxosgi");
    }

    /** Empty for the display that the environment names. */
    static String display() {
        return DisplayChoice.chosen().orElseGet(() -> get("wx.display", ""));
    }

    /** The name of the encoding of files that are not Unicode; empty if it has to be guessed. */
    public static String encoding() {
        return get("wx.encoding", "");
    }

    static boolean debug() {
        return Boolean.parseBoolean(get("wx.debug", ""));
    }

    static boolean tracksOrigins() {
        return tracksOrigins;
    }

    /** Null if it is left to the Log Service. */
    static Reports.@Nullable Level logLevel() {
        return levelNamed(get("wx.log.level", ""));
    }

    private static Reports.@Nullable Level levelNamed(String name) {
        String wanted = name.equalsIgnoreCase("warn") ? "WARNING" : name.toUpperCase(Locale.ROOT);
        return Arrays.stream(Reports.Level.values())
                .filter(level -> level.name().equals(wanted))
                .findFirst()
                .orElse(null);
    }

    private static String get(String name, String otherwise) {
        String value = configured.get(name);
        return Objects.requireNonNullElse(value != null ? value : source.apply(name), otherwise)
                .strip();
    }
}
