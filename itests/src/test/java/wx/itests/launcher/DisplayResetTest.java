package wx.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static wx.itests.support.Distribution.wxosgi;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.itests.support.Child;

class DisplayResetTest {
    /** A plain xvfb-run resets instead, which drops a client only if that connects at the wrong moment. */
    @Test
    void itStartsOnAServerThatEndsWhenItsLastClientLeaves(@TempDir Path folder) throws Exception {
        try (Child server = new Child(List.of("Xvfb", "-displayfd", "1", "-terminate", "-nolisten", "tcp")).start()) {
            server.await("it names its display", () -> server.out().endsWith("\n"));
            Path picture = folder.resolve("greeter.png");

            Child.Result result = wxosgi("run", "../examples/Greeter.java", "--screenshot", picture)
                    .env("DISPLAY", ":" + server.out().strip())
                    .run();

            assertThat(result).isEqualTo(new Child.Result(0, "", ""));
            assertThat(picture).isNotEmptyFile();
            assertThat(server.waitFor().exitCode()).isZero();
        }
    }
}
