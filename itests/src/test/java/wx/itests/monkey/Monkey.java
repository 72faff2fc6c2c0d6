package wx.itests.monkey;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import wx.itests.support.Journal;
import wx.itests.support.RawInput;

/** The child JVM of {@link MonkeyTest}. It ends at the first episode that fails. */
final class Monkey {
    /** The journal's line for an episode that begins. */
    static final String EPISODE = "episode ";

    private static final Pattern ASSERTION = Pattern.compile("^WARNING .*\\[.* in .*:\\d+]$", Pattern.DOTALL);

    private static volatile Episode running;

    /** As text it is an argument of the child, and the value of MONKEY_REPLAY. */
    record Plan(String subject, long seed, List<Integer> steps) {
        static Plan parse(String text) {
            String[] parts = text.split(":", -1);
            return new Plan(
                    parts[0],
                    Long.parseLong(parts[1]),
                    Arrays.stream(parts[2].split(","))
                            .filter(step -> !step.isEmpty())
                            .map(Integer::valueOf)
                            .toList());
        }

        Plan with(List<Integer> otherSteps) {
            return new Plan(subject, seed, otherSteps);
        }

        @Override
        public String toString() {
            return subject + ":" + seed + ":"
                    + steps.stream().map(String::valueOf).collect(Collectors.joining(","));
        }
    }

    private Monkey() {}

    /** The arguments are the journal and the plans. */
    public static void main(String[] arguments) throws Exception {
        watchForAssertions();
        var input = new RawInput();
        try (var journal = new Journal(Path.of(arguments[0]))) {
            for (String text : Arrays.asList(arguments).subList(1, arguments.length)) {
                Plan plan = Plan.parse(text);
                journal.write(EPISODE, plan);
                Subject subject = Class.forName(Monkey.class.getPackageName() + "." + plan.subject())
                        .asSubclass(Subject.class)
                        .getDeclaredConstructor()
                        .newInstance();
                running = new Episode(subject, plan.seed(), input, journal);
                if (!running.run(plan.steps())) {
                    Runtime.getRuntime().halt(1);
                }
            }
            journal.write(Journal.DONE, "");
        }
        System.exit(0);
    }

    /** One that fails in wx's own handlers has no call to throw from, and is only logged. */
    private static void watchForAssertions() {
        System.setErr(new PrintStream(System.err, true, StandardCharsets.UTF_8) {
            @Override
            public void println(String line) {
                super.println(line);
                if (running != null && ASSERTION.matcher(line).matches()) {
                    running.assertionFailed(line);
                }
            }
        });
    }
}
