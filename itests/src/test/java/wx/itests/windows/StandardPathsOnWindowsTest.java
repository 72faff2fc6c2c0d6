package wx.itests.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import wx.system.StandardPaths;

@EnabledOnOs(OS.WINDOWS)
class StandardPathsOnWindowsTest {
    @Test
    void anApplicationsFilesAreAmongTheUsersApplicationData() {
        assertThat(new StandardPaths("Acme").getUserDataDir()).isEqualTo(Path.of(System.getenv("APPDATA"), "Acme"));
    }
}
