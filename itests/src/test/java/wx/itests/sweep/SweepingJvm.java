package wx.itests.sweep;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import wx.itests.support.Journal;
import wx.testing.VirtualDisplay;

/** A child JVM of {@link Sweeps}. Its work is in numbered steps, so that another can go on after the one that crashed. */
abstract class SweepingJvm {
    final Path folder = Path.of("").toAbsolutePath();
    final Journal journal;
    final long seed;
    private int nextStep;
    private int resumeAt;

    SweepingJvm(Journal journal, long seed) {
        this.journal = journal;
        this.seed = seed;
    }

    /** The arguments are the subclass, the journal, the seed, the first step, and the names of the subjects. */
    public static void main(String[] arguments) throws Exception {
        VirtualDisplay.ensureDisplay();
        try (var journal = new Journal(Path.of(arguments[1]))) {
            SweepingJvm jvm = Class.forName(arguments[0])
                    .asSubclass(SweepingJvm.class)
                    .getDeclaredConstructor(Journal.class, long.class)
                    .newInstance(journal, Long.parseLong(arguments[2]));
            jvm.resumeAt = Integer.parseInt(arguments[3]);
            for (String subject : Arrays.asList(arguments).subList(4, arguments.length)) {
                jvm.sweep(subject);
            }
            journal.write(Journal.DONE, "");
        } catch (RuntimeException | Error e) {
            e.printStackTrace();
            System.exit(1);
        }
        System.exit(0);
    }

    /** Passes the subject's steps to {@link #take}, the same ones in each JVM. */
    abstract void sweep(String subject) throws ClassNotFoundException;

    final void take(Object subject, List<Runnable> steps) {
        int first = nextStep;
        nextStep += steps.size();
        for (int index = Math.max(0, resumeAt - first); index < steps.size(); index++) {
            journal.write(Journal.STEP, first + index);
            try {
                steps.get(index).run();
            } catch (RuntimeException | AssertionError e) {
                journal.write(
                        Journal.FAULT, "The sweep of " + subject + " cannot go on: " + e + ", from " + e.getCause());
                break;
            }
        }
    }

    final void remark(String text) {
        journal.write(Journal.CALL, "(" + text + ")");
    }
}
