package wx.itests.fuzz;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import wx.itests.support.Journal;
import wx.itests.support.WatchedJvm;

/** Feeds each {@link Reader} mutated inputs. The only outcomes are a result, a listed problem and a clear error. */
class FuzzTest {
    private static final long SEED = number("FUZZ_SEED").orElse(1L);
    private static final Optional<Long> SECONDS = number("FUZZ_SECONDS");
    private static final Optional<Long> COUNT = number("FUZZ_COUNT");
    private static final Pattern READERS =
            Pattern.compile(setting("FUZZ_READERS").orElse(""));
    private static final Optional<Path> REPLAY = setting("FUZZ_REPLAY").map(Path::of);
    private static final Path SAVED = Path.of("target", "fuzz").toAbsolutePath();
    private static final int MOST_FAILURES = 10;

    @TempDir
    private Path folder;

    private final List<String> failures = new ArrayList<>();
    private long inputs;
    private long refused;
    private long slowest;

    @ParameterizedTest
    @MethodSource("readers")
    void noInputCrashesOrHangs(String reader) throws Exception {
        Files.createDirectories(SAVED);
        if (REPLAY.isPresent()) {
            run(reader, Stream.of(REPLAY.get().toAbsolutePath()));
        } else {
            fuzz(reader);
        }
        System.out.printf(
                "FUZZ %s, seed %d: %d inputs, %d refused, %d failed; the slowest took %d ms of processor time%n",
                reader, SEED, inputs, refused, failures.size(), slowest);
        assertThat(String.join("\n\n", failures)).isEmpty();
    }

    /** After a failure, a new JVM goes on with the next input. */
    private void fuzz(String reader) throws Exception {
        long count = COUNT.orElse(
                SECONDS.isPresent()
                        ? Long.MAX_VALUE
                        : Fuzzer.readerNamed(reader).usualCount());
        Instant end = Instant.now().plus(SECONDS.map(Duration::ofSeconds).orElse(Duration.ofDays(365)));
        boolean done = false;
        while (!done && failures.size() < MOST_FAILURES) {
            long seconds = Duration.between(Instant.now(), end).toSeconds() + 1;
            done = run(reader, Stream.of(SEED, inputs, count, seconds));
        }
    }

    /** Returns whether the JVM got to its end. */
    private boolean run(String reader, Stream<?> plan) throws IOException, InterruptedException {
        Path journal = Files.createTempFile(folder, "journal", "");
        List<String> arguments = Stream.concat(Stream.of(journal, reader), plan)
                .map(String::valueOf)
                .toList();
        String end = WatchedJvm.run(Fuzzer.class, arguments, journal, folder);
        List<String> lines = Journal.read(journal);
        String cause =
                Journal.entries(lines, Journal.FAULT).stream().findFirst().orElse("The JVM " + end);
        boolean done = lines.contains(Journal.DONE);
        int steps = Journal.entries(lines, Journal.STEP).size();
        assertThat(done || steps > 0).as(cause).isTrue();
        inputs += steps;
        refused += Journal.entries(lines, Fuzzer.REFUSED).size();
        long millis = Journal.entries(lines, Fuzzer.SLOWEST).stream()
                .mapToLong(Long::parseLong)
                .max()
                .orElse(0);
        if (millis > slowest) {
            slowest = millis;
            save(Fuzzer.SLOWEST_INPUT, reader + "-" + SEED + "-slowest");
        }
        if (!done) {
            failures.add("FUZZ_REPLAY=" + save(Fuzzer.INPUT, reader + "-" + SEED + "-" + (inputs - 1)) + "\n" + cause);
        }
        return done;
    }

    private Path save(String file, String name) throws IOException {
        return REPLAY.isPresent()
                ? REPLAY.get()
                : Files.copy(folder.resolve(file), SAVED.resolve(name), REPLACE_EXISTING);
    }

    static List<String> readers() throws Exception {
        Path classes = Path.of(Reader.class.getResource("Reader.class").toURI()).getParent();
        try (Stream<Path> files = Files.list(classes)) {
            return files.map(file -> file.getFileName().toString().replaceFirst("\\.class$", ""))
                    .filter(name -> name.matches("\\w+Reader") && isChosen(name))
                    .sorted()
                    .toList();
        }
    }

    private static boolean isChosen(String reader) {
        return REPLAY.map(file -> file.getFileName().toString().startsWith(reader))
                .orElseGet(() -> READERS.matcher(reader).find());
    }

    private static Optional<Long> number(String name) {
        return setting(name).map(Long::valueOf);
    }

    private static Optional<String> setting(String name) {
        return Optional.ofNullable(System.getenv(name));
    }
}
