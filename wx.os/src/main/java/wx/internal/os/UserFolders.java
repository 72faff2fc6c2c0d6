package wx.internal.os;

import java.util.Objects;
import java.util.Optional;

/**
 * Where the user's files go, by the XDG convention or that of Windows. These are names, since the JDK cannot make a path of each. A name
 * is relative if the user has no home.
 */
public final class UserFolders {
    private static final String CACHE_VARIABLE = Machine.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME";

    private UserFolders() {}

    /** The folder that holds the settings of all programs. */
    public static String settings() {
        if (Machine.isWindows()) {
            return applicationData("APPDATA", "Roaming");
        }
        String home = Objects.requireNonNullElse(System.getenv("HOME"), homeOfAccount());
        return named("XDG_CONFIG_HOME").orElse(home + "/.config");
    }

    /** The launcher's folder for what the user would miss. */
    public static String data() {
        if (Machine.isWindows()) {
            return settings() + "\\wxosgi";
        }
        return named("XDG_DATA_HOME").orElse(home() + "/.local/share") + "/wxosgi";
    }

    /** The launcher's folder for what it can make again. */
    public static String cache() {
        return cacheOf(home());
    }

    /** The folder that native libraries are unpacked to. */
    public static String libraryCache() {
        return cacheOf(homeOfAccount()) + "/native";
    }

    /** The variable that moves the caches, for messages. */
    public static String cacheVariable() {
        return CACHE_VARIABLE;
    }

    /** A folder that lasts until the user logs out. */
    static Optional<String> runtime() {
        return named("XDG_RUNTIME_DIR");
    }

    private static String applicationData(String variable, String usual) {
        return Objects.requireNonNullElse(System.getenv(variable), homeOfAccount() + "\\AppData\\" + usual);
    }

    private static String cacheOf(String home) {
        if (Machine.isWindows()) {
            return applicationData(CACHE_VARIABLE, "Local") + "\\wxosgi";
        }
        return named(CACHE_VARIABLE).orElse(home + "/.cache") + "/wxosgi";
    }

    private static String home() {
        return named("HOME").orElse(homeOfAccount());
    }

    private static String homeOfAccount() {
        return System.getProperty("user.home");
    }

    /** The convention ignores a relative name. */
    private static Optional<String> named(String variable) {
        String folder = System.getenv(variable);
        return folder != null && folder.startsWith("/") ? Optional.of(folder) : Optional.empty();
    }
}
