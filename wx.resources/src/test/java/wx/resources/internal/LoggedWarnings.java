package wx.resources.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** Without a framework, the log is standard error. */
public final class LoggedWarnings {
    private LoggedWarnings() {}

    public static List<String> during(Runnable code) {
        PrintStream original = System.err;
        var log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, UTF_8));
        try {
            code.run();
        } finally {
            System.setErr(original);
        }
        return log.toString(UTF_8)
                .lines()
                .filter(line -> line.startsWith("WARNING"))
                .toList();
    }
}
