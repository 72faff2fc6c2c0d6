package wx.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wx.core.support.IoFailures;

/**
 * Runs Gogo on the process's standard streams for the launcher, which sees only the JDK's types. Gogo's own prompt would
 * read each byte of UTF-8 as a character.
 */
@Component(property = "wx.shell=terminal")
public final class Terminal implements ToIntFunction<String>, Runnable {
    private static final Pattern MISMATCH = Pattern.compile("Cannot coerce (\\w+)\\(");

    private final InputStream in = new FileInputStream(FileDescriptor.in);
    private final PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    private final PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    private final Bundle framework;
    private final CommandSession session;

    @Activate
    public Terminal(BundleContext context, @Reference CommandProcessor processor) {
        framework = context.getBundle(0);
        session = processor.createSession(in, out, err);
        // Gogo's own commands first, so that a word such as "exit" or "shell" needs its scope to mean wx's.
        session.put("SCOPE", "gogo:felix:*");
    }

    /** Runs one command line, and gives the exit code. */
    @Override
    public int applyAsInt(String commandLine) {
        try {
            Object result = session.execute(commandLine);
            if (result instanceof Collection<?> lines) {
                lines.forEach(out::println);
            } else if (result != null) {
                out.println(result);
            }
            return 0;
        } catch (Exception | LinkageError e) {
            // On the way out, Gogo is stopped under the feet of the command that asked for that.
            if (framework.getState() == Bundle.ACTIVE) {
                err.println("wxosgi: " + explain(e));
            }
            return 1;
        }
    }

    /** Prompts for command lines until the input ends. */
    @Override
    public void run() {
        var lines = new BufferedReader(new InputStreamReader(in, UTF_8));
        out.println("Type help for the commands, help wx:NAME for one of them, and exit to leave.");
        try {
            while (framework.getState() == Bundle.ACTIVE) {
                out.print("g! ");
                String line = lines.readLine();
                if (line == null || line.strip().equals("exit")) {
                    return;
                }
                applyAsInt(line);
            }
        } catch (IOException e) {
            throw IoFailures.of("Cannot read a command", e);
        }
    }

    private static String explain(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        // Gogo's own words list Java types.
        Matcher mismatch = MISMATCH.matcher(message);
        List<String> usages = mismatch.lookingAt() ? Usages.of(mismatch.group(1)) : List.of();
        return usages.isEmpty() ? message : "The arguments do not fit " + String.join(" or ", usages);
    }
}
