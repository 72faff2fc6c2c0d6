package wx.internal.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;

/** What kind of system this is, and what it offers through files of fixed names. */
public final class Machine {
    private static final boolean IS_WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private Machine() {}

    static boolean isWindows() {
        return IS_WINDOWS;
    }

    /** Whether windows are shown by a server that has to be named, and may be missing. */
    public static boolean needsDisplay() {
        return !IS_WINDOWS;
    }

    /** Otherwise the name of a file is bytes, which need not be text in any encoding. */
    public static boolean namesFilesWithText() {
        return IS_WINDOWS;
    }

    /** In bytes; empty if the system does not tell. */
    public static OptionalLong availableMemory() {
        try {
            return Files.readAllLines(Path.of("/proc/meminfo")).stream()
                    .filter(line -> line.startsWith("MemAvailable:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .findFirst();
        } catch (IOException unknown) {
            return OptionalLong.empty();
        }
    }

    /** The program and the arguments that have the system's shell run a command. */
    public static List<String> inShell(String command) {
        return IS_WINDOWS
                ? List.of(Objects.requireNonNullElse(System.getenv("ComSpec"), "cmd.exe"), "/d", "/s", "/c", command)
                : List.of("/bin/sh", "-c", command);
    }
}
