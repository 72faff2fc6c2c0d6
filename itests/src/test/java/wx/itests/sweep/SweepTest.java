package wx.itests.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.itests.support.Child;

/**
 * Calls every generated constructor and method with ordinary and edge arguments, on a destroyed object and from the
 * wrong thread, and expects the JVM to live. After a crash or a hang a new JVM goes on, so one run reports them all.
 */
class SweepTest {
    private static final String SEED = System.getenv().getOrDefault("SWEEP_SEED", "1");
    private static final Pattern CLASSES = Pattern.compile(System.getenv().getOrDefault("SWEEP_CLASSES", ""));
    private static final int JVMS = 2;
    private static final int SECONDS_OF_A_HANG = 30;
    private static final int MOST_CRASHES = 60;
    /** A failed test gets a second try, which must not excuse a crash. */
    private static final List<String> CRASHES = new CopyOnWriteArrayList<>();

    @Test
    void noCallEndsTheJvm(@TempDir Path folder) throws Exception {
        assertThat(CRASHES).as("the crashes of the first try").isEmpty();
        List<Class<?>> subjects = Subjects.classes().stream()
                .filter(type -> CLASSES.matcher(type.getName()).find())
                .toList();
        List<String> names = subjects.stream().map(Class::getName).toList();
        List<CompletableFuture<List<String>>> shares = new ArrayList<>();
        for (int share = 0; share < JVMS; share++) {
            Path own = Files.createDirectory(folder.resolve("jvm" + share));
            List<String> classes = IntStream.iterate(share, i -> i < names.size(), i -> i + JVMS)
                    .mapToObj(names::get)
                    .toList();
            shares.add(CompletableFuture.supplyAsync(() -> sweep(classes, own), task -> new Thread(task).start()));
        }
        List<String> lines =
                shares.stream().flatMap(share -> share.join().stream()).toList();
        Files.write(Path.of("target/sweep.log"), lines);

        Set<String> swept = Journal.entries(lines, Journal.SWEPT).stream()
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .collect(Collectors.toSet());
        System.out.printf(
                "The sweep made %d calls of %d constructors and methods%n",
                Journal.entries(lines, Journal.CALL).stream()
                        .filter(call -> !call.startsWith("("))
                        .count(),
                swept.size());
        assertThat(String.join("\n", Journal.entries(lines, Journal.FAULT))).isEmpty();
        assertThat(swept).isNotEmpty();
        assertThat(subjects.stream()
                        .flatMap(type -> Subjects.ownMembers(type).stream())
                        .map(Executable::toString)
                        .filter(member -> !swept.contains(member)))
                .as("what was never called")
                .isEmpty();
    }

    private static List<String> sweep(List<String> classes, Path folder) {
        List<String> all = new ArrayList<>();
        try {
            int step = 0;
            for (int crashes = 0; crashes < MOST_CRASHES; crashes++) {
                Path journal = Files.createFile(folder.resolve("journal" + crashes));
                List<String> arguments = new ArrayList<>(List.of(journal.toString(), SEED, Integer.toString(step)));
                arguments.addAll(classes);
                String end = run(arguments, journal, folder);
                List<String> lines =
                        new String(Files.readAllBytes(journal), UTF_8).lines().toList();
                all.addAll(lines);
                List<String> steps = Journal.entries(lines, Journal.STEP);
                if (lines.contains(Journal.DONE)) {
                    break;
                }
                List<String> calls = Journal.entries(lines, Journal.CALL);
                String crash = "After\n  "
                        + String.join("\n  ", calls.subList(Math.max(0, calls.size() - 4), calls.size()))
                        + "\nthe JVM " + end;
                CRASHES.add(crash);
                all.add(Journal.FAULT + crash);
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

    /** Returns how the JVM ended. */
    private static String run(List<String> arguments, Path journal, Path folder)
            throws IOException, InterruptedException {
        Path reports = Files.createDirectories(folder.resolve("target"));
        // On a display of its own, since it clicks and types.
        try (Child child = Child.jvm(Sweeper.class, arguments.toArray(String[]::new))
                .withoutDisplay()
                .withPoisonedMemory()
                .env("XDG_DATA_HOME", folder.toString())
                .env("XDG_CONFIG_HOME", folder.toString())
                .env("TMPDIR", folder.toString())
                .env("GSETTINGS_BACKEND", "memory")
                .in(folder)
                .start()) {
            long size = 0;
            for (int silent = 0; !child.process().waitFor(1, TimeUnit.SECONDS); silent++) {
                silent = Files.size(journal) == size ? silent : 0;
                size = Files.size(journal);
                if (silent > SECONDS_OF_A_HANG) {
                    return "hung";
                }
            }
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
            child.output()
                    .lines()
                    .filter(line -> line.contains(".so") && !line.startsWith("#"))
                    .forEach(details::add);
            details.addAll(output.subList(Math.max(0, output.size() - 3), output.size()));
            return "exited with " + child.process().exitValue() + "\n    " + String.join("\n    ", details);
        }
    }
}
