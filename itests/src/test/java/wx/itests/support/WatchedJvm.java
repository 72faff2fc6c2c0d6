package wx.itests.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A child JVM that is expected to crash or hang, and writes a journal of what it does. */
public final class WatchedJvm {
    private static final long SECONDS_OF_A_HANG = 30 * Waiting.SLOWDOWN;

    private WatchedJvm() {}

    /** Runs it in the folder until it ends, or its journal stops growing. Returns how it ended. */
    public static String run(Class<?> main, List<String> arguments, Path journal, Path folder)
            throws IOException, InterruptedException {
        Path reports = Files.createDirectories(folder.resolve("target"));
        // On a display of its own, since it clicks and types.
        try (Child child = Child.jvm(main, arguments.toArray(String[]::new))
                .withoutDisplay()
                .withPoisonedMemory()
                .env("HOME", folder.toString())
                .env("XDG_DATA_HOME", folder.toString())
                .env("XDG_CONFIG_HOME", folder.toString())
                .env("TMPDIR", folder.toString())
                .env("GSETTINGS_BACKEND", "memory")
                .env("GIO_USE_VFS", "local")
                .env("GIO_USE_VOLUME_MONITOR", "unix")
                .env("GTK_PRINT_BACKENDS", "file")
                .in(folder)
                .start()) {
            long size = 0;
            for (int silent = 0; !child.process().waitFor(1, TimeUnit.SECONDS); silent++) {
                silent = Files.size(journal) == size ? silent : 0;
                size = Files.size(journal);
                if (silent > SECONDS_OF_A_HANG) {
                    return "hung\n    " + String.join("\n    ", stacks(child));
                }
            }
            return "exited with " + child.process().exitValue() + "\n    "
                    + String.join("\n    ", lastWords(child, reports));
        }
    }

    /** Where the main thread and the UI thread are. */
    private static List<String> stacks(Child child) throws IOException, InterruptedException {
        new ProcessBuilder("kill", "-QUIT", Long.toString(child.process().pid()))
                .start()
                .waitFor();
        child.process().waitFor(2, TimeUnit.SECONDS);
        return Stream.of(child.output().split("\n\n"))
                .filter(thread -> thread.startsWith("\"main\"") || thread.startsWith("\"wx-ui\""))
                .flatMap(thread -> thread.lines()
                        .filter(line -> line.startsWith("\"") || (line.contains("at wx.") && !line.contains("$$")))
                        .limit(16))
                .toList();
    }

    private static List<String> lastWords(Child child, Path reports) throws IOException {
        Path report = reports.resolve("hs_err_pid" + child.process().pid() + ".log");
        List<String> output =
                child.output().lines().filter(line -> !line.isBlank()).toList();
        List<String> details = new ArrayList<>();
        if (Files.exists(report)) {
            Files.readAllLines(report, StandardCharsets.ISO_8859_1).stream()
                    .filter(line -> line.startsWith("C  "))
                    .limit(8)
                    .forEach(details::add);
        }
        output.stream()
                .filter(line -> line.contains(".so") && !line.startsWith("#"))
                .limit(20)
                .forEach(details::add);
        details.addAll(output.subList(Math.max(0, output.size() - 3), output.size()));
        return details;
    }
}
