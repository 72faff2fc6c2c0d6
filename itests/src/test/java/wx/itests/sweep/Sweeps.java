package wx.itests.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import wx.itests.support.Journal;
import wx.itests.support.WatchedJvm;

/** Shares a sweep's subjects among child JVMs. After a crash or a hang a new JVM goes on, so one run reports them all. */
final class Sweeps {
    static final String SEED = System.getenv().getOrDefault("SWEEP_SEED", "1");

    private static final Pattern CLASSES = Pattern.compile(System.getenv().getOrDefault("SWEEP_CLASSES", ""));
    private static final int JVMS = 2;
    private static final int MOST_CRASHES = 60;
    private static final int CALLS_SHOWN = 6;

    private Sweeps() {}

    static boolean isChosen(String subject) {
        return CLASSES.matcher(subject).find();
    }

    /** Returns the lines of all journals, with a fault for each crash, and keeps them in {@code target/NAME.log}. */
    static List<String> run(Class<? extends SweepingJvm> main, List<String> subjects, Path folder, String name)
            throws IOException {
        List<CompletableFuture<List<String>>> shares = new ArrayList<>();
        for (int share = 0; share < Math.min(JVMS, subjects.size()); share++) {
            Path own = Files.createDirectory(folder.resolve("jvm" + share));
            List<String> some = IntStream.iterate(share, i -> i < subjects.size(), i -> i + JVMS)
                    .mapToObj(subjects::get)
                    .toList();
            shares.add(
                    CompletableFuture.supplyAsync(() -> runShare(main, some, own), task -> new Thread(task).start()));
        }
        List<String> lines =
                shares.stream().flatMap(share -> share.join().stream()).toList();
        Files.write(Path.of("target", name + ".log"), lines);
        return lines;
    }

    private static List<String> runShare(Class<?> main, List<String> subjects, Path folder) {
        List<String> all = new ArrayList<>();
        try {
            int step = 0;
            for (int crashes = 0; crashes < MOST_CRASHES; crashes++) {
                Path journal = Files.createFile(folder.resolve("journal" + crashes));
                List<String> arguments =
                        new ArrayList<>(List.of(main.getName(), journal.toString(), SEED, Integer.toString(step)));
                arguments.addAll(subjects);
                String end = WatchedJvm.run(SweepingJvm.class, arguments, journal, folder);
                List<String> lines = Journal.read(journal);
                all.addAll(lines);
                if (lines.contains(Journal.DONE)) {
                    break;
                }
                all.add(Journal.FAULT + "After\n  " + String.join("\n  ", lastCalls(lines)) + "\nthe JVM " + end);
                List<String> steps = Journal.entries(lines, Journal.STEP);
                if (steps.isEmpty()) {
                    break;
                }
                step = Integer.parseInt(steps.get(steps.size() - 1)) + 1;
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return all;
    }

    /** With the last remarks before them, which are in brackets and say where the calls were made. */
    private static List<String> lastCalls(List<String> lines) {
        List<String> calls = Journal.entries(lines, Journal.CALL);
        int first = Math.max(0, calls.size() - CALLS_SHOWN);
        List<String> remarks = calls.subList(0, first).stream()
                .filter(call -> call.startsWith("("))
                .toList();
        List<String> shown = new ArrayList<>(remarks.subList(Math.max(0, remarks.size() - 2), remarks.size()));
        shown.add("…");
        shown.addAll(calls.subList(first, calls.size()));
        return shown;
    }
}
