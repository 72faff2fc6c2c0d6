package wx.itests.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.itests.support.Journal;

/** Calls every method on each window inside the controls that wx builds from several, those that only XRC makes too. */
class PartSweepTest {
    @Test
    void noCallOnAPartEndsTheJvm(@TempDir Path folder) throws Exception {
        List<String> subjects =
                Composites.names().stream().filter(Sweeps::isChosen).toList();

        List<String> lines = Sweeps.run(PartSweeper.class, subjects, folder, "parts");

        List<String> swept = Journal.entries(lines, Journal.SWEPT);
        System.out.printf("The sweep went through %d windows of %d controls%n", swept.size(), subjects.size());
        assertThat(String.join("\n", Journal.entries(lines, Journal.FAULT))).isEmpty();
        assertThat(subjects).allMatch(name -> swept.contains(name + " 0"));
    }
}
