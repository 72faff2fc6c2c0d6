package wx.itests.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.core.EvtHandler;
import wx.itests.support.Journal;
import wx.widgets.data.DataViewModel;
import wx.widgets.data.GridTableBase;

/**
 * Calls every method of every control from inside every event and override of that control, as wx sends them for real
 * input and real calls. The marks of the specs either refuse a pair, or wx has to survive it.
 */
class PairSweepTest {
    @Test
    void noMethodEndsTheJvmInAnyEventOfItsControl(@TempDir Path folder) throws Exception {
        List<Class<?>> subjects = Subjects.classes().stream()
                .filter(type -> Sweeps.isChosen(type.getName()))
                .filter(type -> EvtHandler.class.isAssignableFrom(type)
                        || type == DataViewModel.class
                        || type == GridTableBase.class)
                .toList();

        List<String> lines = Sweeps.run(
                PairSweeper.class, subjects.stream().map(Class::getName).toList(), folder, "pairs");

        List<String> covered = Journal.entries(lines, PairSweeper.COVERED);
        System.out.printf(
                "The sweep ran %d pairs, of each method in %d events and overrides of their controls%n",
                Journal.entries(lines, PairSweeper.PAIR).size(), covered.size());
        assertThat(String.join("\n", Journal.entries(lines, Journal.FAULT))).isEmpty();
        Set<String> inAnyVariant =
                covered.stream().map(key -> key.replaceFirst("/\\d+", "")).collect(Collectors.toSet());
        // An event of a base class counts wherever a subclass has sent it.
        Set<String> reached = subjects.stream()
                .flatMap(type -> Subjects.eventsOf(type).entrySet().stream()
                        .filter(event -> inAnyVariant.contains(
                                type.getSimpleName() + " " + event.getKey().name()))
                        .map(event -> event.getValue().getSimpleName() + " "
                                + event.getKey().name()))
                .collect(Collectors.toSet());
        assertThat(subjects.stream()
                        .flatMap(type -> Subjects.eventsOf(type).entrySet().stream()
                                .filter(event -> event.getValue() == type)
                                .map(event -> type.getSimpleName() + " "
                                        + event.getKey().name()))
                        .filter(event -> !reached.contains(event) && !Subjects.NEVER_SENT.containsKey(event)))
                .as(
                        "the events in which not all methods were called; each needs an entry in WindowCauses or ControlCauses")
                .isEmpty();
    }
}
