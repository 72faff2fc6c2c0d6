package wx.itests.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import wx.core.ext.Scope;
import wx.itests.support.Journal;
import wx.testing.VirtualDisplay;

/** The child JVM of {@link FuzzTest}. It ends at the first input that fails, which it leaves in {@link #INPUT}. */
final class Fuzzer {
    /** The files, in the working folder, of the running input and of the slowest so far. */
    static final String INPUT = "fuzz-input";

    static final String SLOWEST_INPUT = "fuzz-slowest";
    /** The journal's line for an input that the product refused. */
    static final String REFUSED = "refused";
    /** The journal's line for the milliseconds of processor time that the slowest input so far took. */
    static final String SLOWEST = "slowest ";

    private static final long MOST_KILOBYTES = 3 << 20;

    private final Reader reader;
    private final Journal journal;
    private final Path folder = Path.of("").toAbsolutePath();
    private long slowest = -1;

    private Fuzzer(Reader reader, Journal journal) {
        this.reader = reader;
        this.journal = journal;
    }

    /** The arguments are the journal and the reader; then a file, or the seed, first input, count and seconds. */
    public static void main(String[] arguments) throws Exception {
        VirtualDisplay.ensureDisplay();
        var fuzzer = new Fuzzer(readerNamed(arguments[1]), new Journal(Path.of(arguments[0])));
        try {
            var unused = Executors.newSingleThreadScheduledExecutor()
                    .scheduleWithFixedDelay(fuzzer::checkMemory, 0, 100, TimeUnit.MILLISECONDS);
            if (arguments.length == 3) {
                fuzzer.replay(Path.of(arguments[2]));
            } else {
                long[] numbers = Arrays.stream(arguments, 2, 6)
                        .mapToLong(Long::parseLong)
                        .toArray();
                fuzzer.fuzz(numbers[0], numbers[1], numbers[2], Duration.ofSeconds(numbers[3]));
            }
        } catch (Exception | Error e) {
            fuzzer.fail(describe(e));
        }
        fuzzer.journal.write(Journal.DONE, "");
        System.exit(0);
    }

    static Reader readerNamed(String name) throws ReflectiveOperationException {
        return Class.forName(Reader.class.getPackageName() + "." + name)
                .asSubclass(Reader.class)
                .getDeclaredConstructor()
                .newInstance();
    }

    private void replay(Path file) throws Exception {
        // The first input pays for starting wx.
        feed(0, reader.seeds().get(0), true);
        feed(1, Files.readAllBytes(file), false);
    }

    private void fuzz(long seed, long first, long count, Duration time) throws Exception {
        var inputs = new Inputs(reader, seed);
        long start = System.nanoTime();
        for (long number = first;
                number - inputs.unchanged() < count && System.nanoTime() - start < time.toNanos();
                number++) {
            feed(number, inputs.get(number), number < inputs.unchanged());
        }
    }

    private void feed(long number, byte[] input, boolean isSeed) throws Exception {
        Files.write(folder.resolve(INPUT), input);
        journal.write(Journal.STEP, number);
        long before = processorTime();
        try (Scope scope = Scope.open("fuzz")) {
            scope.onFailure(thrown -> fail("A handler or task threw " + describe(thrown)));
            reader.read(input, scope, folder);
        } catch (Exception e) {
            if (isSeed || !isClearRefusal(e)) {
                throw e;
            }
            journal.write(REFUSED, "");
        }
        long millis = TimeUnit.NANOSECONDS.toMillis(processorTime() - before);
        if (!isSeed && millis > slowest) {
            slowest = millis;
            Files.write(folder.resolve(SLOWEST_INPUT), input);
            journal.write(SLOWEST, millis);
        }
    }

    private boolean isClearRefusal(Exception thrown) {
        return reader.refusals().stream().anyMatch(kind -> kind.isInstance(thrown))
                && thrown.getMessage() != null
                && !thrown.getMessage().isBlank();
    }

    /** That of the threads which do the work, without the compiler and the collector. */
    private static long processorTime() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds())
                .map(id -> Math.max(0, threads.getThreadCpuTime(id)))
                .sum();
    }

    /** Otherwise the system would choose a process to end. */
    private void checkMemory() {
        try {
            for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
                if (line.startsWith("VmRSS:") && Long.parseLong(line.replaceAll("\\D", "")) > MOST_KILOBYTES) {
                    fail("The JVM has grown past 3 GB");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fail(String cause) {
        journal.write(Journal.FAULT, cause);
        Runtime.getRuntime().halt(1);
    }

    private static String describe(Throwable thrown) {
        return thrown
                + Arrays.stream(thrown.getStackTrace())
                        .limit(8)
                        .map(frame -> " at " + frame)
                        .collect(Collectors.joining())
                + (thrown.getCause() == null ? "" : ", from " + describe(thrown.getCause()));
    }
}
