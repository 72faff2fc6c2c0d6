package wx.itests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import wx.testing.VirtualDisplay;

/** A child process with a hard time limit, for whatever could kill or hang a JVM. */
public final class Child implements AutoCloseable {
    private static final long LIMIT_SECONDS = 120 * Waiting.SLOWDOWN;

    public record Result(int exitCode, String out, String err) {}

    private final ProcessBuilder builder;
    private Process process;
    private Path out;
    private Path err;

    public Child(List<String> command) {
        builder = new ProcessBuilder(command);
        env("NO_AT_BRIDGE", "1").env("DISPLAY", VirtualDisplay.ensureDisplay()).env("WAYLAND_DISPLAY", null);
    }

    /** A JVM like this one that runs a main class. */
    public static Child jvm(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("--") || option.startsWith("-Dwx.gate"))
                .forEach(command::add);
        command.addAll(
                List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:ErrorFile=target/hs_err_pid%p.log", "-ea"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return new Child(command);
    }

    /** Sets a variable or, with null, unsets it. */
    public Child env(String name, String value) {
        builder.environment().compute(name, (key, old) -> value);
        return this;
    }

    /** Has freed memory overwritten, so that using it shows. */
    public Child withPoisonedMemory() {
        return env("MALLOC_PERTURB_", "165").env("G_SLICE", "always-malloc");
    }

    public Child withoutDisplay() {
        return env("DISPLAY", null).env("XDG_RUNTIME_DIR", null);
    }

    /** A job in the background ignores Ctrl-C, and so would its children. */
    public Child withDefaultSignals() {
        List<String> command = new ArrayList<>(List.of("env", "--default-signal"));
        command.addAll(builder.command());
        builder.command(command);
        return this;
    }

    public Child in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    public Child start() throws IOException {
        out = Files.createTempFile("child", ".out");
        err = Files.createTempFile("child", ".err");
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        return this;
    }

    public Result run() throws IOException, InterruptedException {
        try (Child started = start()) {
            return started.waitFor();
        }
    }

    public Process process() {
        return process;
    }

    public Result waitFor() throws InterruptedException {
        if (!process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS)) {
            throw new AssertionError("The child hangs. It printed:\n" + output());
        }
        return new Result(process.exitValue(), read(out), read(err));
    }

    /** Standard output so far. */
    public String out() {
        return read(out);
    }

    /** Both streams so far. */
    public String output() {
        return read(out) + read(err);
    }

    public void awaitOutput(String text) throws InterruptedException {
        await("it prints \"" + text + "\"", () -> output().contains(text));
    }

    public void await(String description, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(LIMIT_SECONDS);
        while (true) {
            boolean hopeless = !process.isAlive() || System.nanoTime() > deadline;
            if (condition.getAsBoolean()) {
                return;
            } else if (hopeless) {
                throw new AssertionError("Gave up waiting until " + description + ". The child printed:\n" + output());
            }
            Thread.sleep(50);
        }
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly();
        for (Path file : List.of(out, err)) {
            // Windows deletes none that a process has open, as one that the child has started may.
            if (!file.toFile().delete()) {
                file.toFile().deleteOnExit();
            }
        }
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
