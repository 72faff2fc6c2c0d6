package wx.itests.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.itests.support.Journal;

/**
 * Calls every generated constructor and method with ordinary and edge arguments, on a destroyed object and from the
 * wrong thread, and expects the JVM to live.
 */
class SweepTest {
    @Test
    void noCallEndsTheJvmAndEachMethodLetsOneThrough(@TempDir Path folder) throws Exception {
        List<Class<?>> subjects = Subjects.classes().stream()
                .filter(type -> Sweeps.isChosen(type.getName()))
                .toList();

        List<String> lines =
                Sweeps.run(Sweeper.class, subjects.stream().map(Class::getName).toList(), folder, "sweep");

        Set<String> returned =
                Journal.entries(lines, Journal.SWEPT + true + " ").stream().collect(Collectors.toSet());
        System.out.printf(
                "The sweep made %d calls, and %d constructors and methods let one through%n",
                Journal.entries(lines, Journal.CALL).stream()
                        .filter(call -> !call.startsWith("("))
                        .count(),
                returned.size());
        assertThat(String.join("\n", Journal.entries(lines, Journal.FAULT))).isEmpty();
        assertThat(returned).isNotEmpty();
        assertThat(subjects.stream()
                        .flatMap(type -> Subjects.ownMembers(type).stream())
                        .filter(member -> !returned.contains(member.toString()))
                        .filter(member -> !Subjects.ALWAYS_REFUSED.containsKey(Subjects.nameOf(member)))
                        .map(Subjects::signatureOf))
                .as("what no call got through; its guard is too strict, or it needs an entry in GoodCalls")
                .isEmpty();
    }
}
