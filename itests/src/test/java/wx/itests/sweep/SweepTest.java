package wx.itests.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import wx.itests.support.Journal;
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
import wx.itests.support.WatchedJvm;

/**
 * Calls every generated constructor and method with ordinary and edge arguments, on a destroyed object and from the
 * wrong thread, and expects the JVM to live. After a crash or a hang a new JVM goes on, so one run reports them all.
 */
class SweepTest {
    private static final String SEED = System.getenv().getOrDefault("SWEEP_SEED", "1");
    private static final Pattern CLASSES = Pattern.compile(System.getenv().getOrDefault("SWEEP_CLASSES", ""));
    private static final int JVMS = 2;
    private static final int MOST_CRASHES = 60;

    @Test
    void noCallEndsTheJvm(@TempDir Path folder) throws Exception {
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
                String end = WatchedJvm.run(Sweeper.class, arguments, journal, folder);
                List<String> lines = Journal.read(journal);
                all.addAll(lines);
                List<String> steps = Journal.entries(lines, Journal.STEP);
                if (lines.contains(Journal.DONE)) {
                    break;
                }
                List<String> calls = Journal.entries(lines, Journal.CALL);
                String crash = "After\n  "
                        + String.join("\n  ", calls.subList(Math.max(0, calls.size() - 4), calls.size()))
                        + "\nthe JVM " + end;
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
}
