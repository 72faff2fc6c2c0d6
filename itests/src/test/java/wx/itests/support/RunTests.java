package wx.itests.support;

import static org.junit.platform.engine.discovery.ClassNameFilter.includeClassNamePatterns;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs the test classes in whose names one of the given regular expressions is found. For cnf/run-tests.sh. */
public final class RunTests {
    private RunTests() {}

    /** A container test is run only if it is asked for by its whole name. */
    private static String patternOf(String name) {
        return (name.endsWith("IT$") ? "" : "(?=.*Test$)") + ".*(" + name + ").*";
    }

    public static void main(String[] names) {
        String[] patterns = Stream.of(names).map(RunTests::patternOf).toArray(String[]::new);
        var listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectPackage("wx.itests"))
                                .filters(includeClassNamePatterns(patterns))
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out, true, StandardCharsets.UTF_8), 15);
        System.out.println(summary.getTestsSucceededCount() + " passed, " + summary.getTotalFailureCount() + " failed");
        System.exit(summary.getTestsSucceededCount() > 0 && summary.getTotalFailureCount() == 0 ? 0 : 1);
    }
}
