package wx.core.internal.settings;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The settings: from Configuration Admin, else framework properties, or system properties without a framework. */
public final class Settings {
    private static volatile Function<String, @Nullable String> source = System::getProperty;
    private static volatile Map<String, String> configured = Map.of();
    /** Kept, since each new object asks. */
    private static volatile boolean tracksOrigins = Boolean.getBoolean("wx.debug");

    private Settings() {}

    public static void readFrom(Function<String, @Nullable String> properties) {
        source = properties;
        configure(Map.of());
    }

    public static void configure(Map<String, String> values) {
        configured = values;
        tracksOrigins = debug();
    }

    public static String applicationName() {
        return get("wx.application.name", "wxosgi");
    }

    /** Empty for the display that the environment names. */
    public static String display() {
        return get("wx.display", "");
    }

    /** The name of the encoding of files that are not Unicode; empty if it has to be guessed. */
    public static String encoding() {
        return get("wx.encoding", "");
    }

    public static boolean debug() {
        return Boolean.parseBoolean(get("wx.debug", ""));
    }

    public static boolean tracksOrigins() {
        return tracksOrigins;
    }

    /** Empty if it is left to the Log Service. */
    public static String logLevel() {
        return get("wx.log.level", "");
    }

    private static String get(String name, String otherwise) {
        String value = configured.get(name);
        return Objects.requireNonNullElse(value != null ? value : source.apply(name), otherwise)
                .strip();
    }
}
