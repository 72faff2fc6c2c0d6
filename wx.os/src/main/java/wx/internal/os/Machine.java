package wx.internal.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/** What the system offers through files of fixed names. */
public final class Machine {
    private Machine() {}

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
        return List.of("/bin/sh", "-c", command);
    }
}
