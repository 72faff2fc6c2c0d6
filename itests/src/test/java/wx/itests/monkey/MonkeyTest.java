package wx.itests.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.itests.monkey.Monkey.Plan;
import wx.itests.support.Journal;
import wx.itests.support.WatchedJvm;

/**
 * Mixes real input with changes by the program on each {@link Subject}, and checks the control against its model after
 * each step. A failure comes with the fewest steps that were found to give it.
 */
class MonkeyTest {
    private static final long SEED = Long.parseLong(setting("MONKEY_SEED", "1"));
    private static final int STEPS = Integer.parseInt(setting("MONKEY_STEPS", "50"));
    private static final Pattern SUBJECTS = Pattern.compile(setting("MONKEY_SUBJECTS", ""));
    private static final String REPLAY = setting("MONKEY_REPLAY", "");
    private static final int TRIES_TO_SHORTEN = Integer.parseInt(setting("MONKEY_TRIES", "24"));

    private record Failure(Plan plan, List<String> actions, String cause) {
        @Override
        public String toString() {
            return "MONKEY_REPLAY=" + plan + "\n  " + String.join("\n  ", actions) + "\n" + cause;
        }
    }

    @TempDir
    private Path folder;

    private int stepsTaken;

    @Test
    void noMixOfInputAndChangesBreaksAControl() throws Exception {
        List<Plan> left = new ArrayList<>(REPLAY.isEmpty() ? plans() : List.of(Plan.parse(REPLAY)));
        assertThat(left).as("the episodes").isNotEmpty();
        List<Failure> failures = new ArrayList<>();
        while (!left.isEmpty()) {
            Optional<Failure> failure = run(left);
            if (failure.isEmpty()) {
                break;
            }
            // One failure is enough for a subject.
            Plan failed = failure.get().plan();
            int at = IntStream.range(0, left.size())
                    .filter(i -> left.get(i).subject().equals(failed.subject()))
                    .max()
                    .orElseThrow();
            left.subList(0, at + 1).clear();
            failures.add(failure.get());
        }
        System.out.printf("The monkeys took %d steps%n", stepsTaken);

        List<String> reports = new ArrayList<>();
        for (Failure failure : failures) {
            reports.add(shortened(failure).toString());
        }
        assertThat(String.join("\n\n", reports)).isEmpty();
    }

    /** A menu from the end of an edit makes GTK forget the editor, whose row is deleted in the next step. */
    @Test
    void aDataViewKeepsNoEditorThatGtkHasForgotten() throws Exception {
        var plan = new Plan(
                "DataViewListSubject",
                3878947384854703137L,
                IntStream.range(0, Episode.STEPS).boxed().toList());

        assertThat(run(List.of(plan))).isEmpty();
    }

    private static List<Plan> plans() throws Exception {
        List<Plan> plans = new ArrayList<>();
        for (String subject : subjects()) {
            for (int first = 0; first < STEPS; first += Episode.STEPS) {
                long seed = Episode.mix(Episode.mix(SEED) + subject.hashCode() + ((long) first << 32));
                int count = Math.min(Episode.STEPS, STEPS - first);
                plans.add(new Plan(
                        subject, seed, IntStream.range(0, count).boxed().toList()));
            }
        }
        return plans;
    }

    private static List<String> subjects() throws Exception {
        Path classes =
                Path.of(Subject.class.getResource("Subject.class").toURI()).getParent();
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.list(classes)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString().replaceFirst("\\.class$", "");
                if (name.endsWith("Subject") && SUBJECTS.matcher(name).find()) {
                    Class<?> type = Class.forName(
                            Subject.class.getPackageName() + "." + name, false, Subject.class.getClassLoader());
                    if (!Modifier.isAbstract(type.getModifiers())) {
                        names.add(name);
                    }
                }
            }
        }
        return names;
    }

    /** Leaves out ever smaller runs of steps, for as long as the episode still fails. */
    private Failure shortened(Failure first) throws IOException, InterruptedException {
        Failure best = first;
        int tries = 0;
        for (int run = Math.max(1, best.plan().steps().size() * 3 / 4); run > 0; run /= 2) {
            // The last step is the one that fails.
            for (int from = 0; from + 1 < best.plan().steps().size() && tries < TRIES_TO_SHORTEN; tries++) {
                List<Integer> fewer = new ArrayList<>(best.plan().steps());
                fewer.subList(from, Math.min(from + run, fewer.size() - 1)).clear();
                Optional<Failure> again = run(List.of(best.plan().with(fewer)));
                best = again.orElse(best);
                from += again.isPresent() ? 0 : run;
            }
        }
        return best;
    }

    private Optional<Failure> run(List<Plan> plans) throws IOException, InterruptedException {
        Path journal = Files.createTempFile(folder, "journal", "");
        List<String> arguments = new ArrayList<>(List.of(journal.toString()));
        plans.forEach(plan -> arguments.add(plan.toString()));
        String end = WatchedJvm.run(Monkey.class, arguments, journal, folder);
        List<String> lines = Journal.read(journal);
        stepsTaken += Journal.entries(lines, Journal.STEP).size();
        if (lines.contains(Journal.DONE)) {
            return Optional.empty();
        }
        List<String> episodes = Journal.entries(lines, Monkey.EPISODE);
        assertThat(episodes).as("the episodes of a JVM that " + end).isNotEmpty();
        String episode = episodes.get(episodes.size() - 1);
        List<String> last = lines.subList(lines.lastIndexOf(Monkey.EPISODE + episode), lines.size());
        List<Integer> steps = Journal.entries(last, Journal.STEP).stream()
                .map(Integer::valueOf)
                .toList();
        List<String> faults = Journal.entries(last, Journal.FAULT);
        return Optional.of(new Failure(
                Plan.parse(episode).with(steps),
                Journal.entries(last, Journal.CALL),
                faults.isEmpty() ? "The JVM " + end : faults.get(0)));
    }

    private static String setting(String name, String usual) {
        return System.getenv().getOrDefault(name, usual);
    }
}
