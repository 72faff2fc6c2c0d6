package wx.shell.internal;

import java.nio.file.Path;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Parameter;
import org.jspecify.annotations.Nullable;
import wx.files.FileFunctions;
import wx.resources.Settings;

/** The commands for the settings of wx.resources. */
public final class SettingsCommands {
    private final Settings settings;
    private final FileFunctions files;

    SettingsCommands(Settings settings, FileFunctions files) {
        this.settings = settings;
        this.files = files;
    }

    @Descriptor("a setting of the application")
    public @Nullable String getResource(
            @Descriptor(Arguments.ENCODING) @Parameter(names = "--encoding", absentValue = "") String encoding,
            @Descriptor("section") String section,
            @Descriptor("entry") String entry) {
        return inFile(settings.file(), encoding).getResource(section, entry).orElse(null);
    }

    @Descriptor("a setting from an INI file")
    public @Nullable String getResource(
            @Descriptor(Arguments.ENCODING) @Parameter(names = "--encoding", absentValue = "") String encoding,
            @Descriptor("section") String section,
            @Descriptor("entry") String entry,
            @Descriptor("file") String file) {
        return inFile(pathOf(file), encoding).getResource(section, entry).orElse(null);
    }

    @Descriptor("change a setting of the application")
    public boolean writeResource(
            @Descriptor(Arguments.ENCODING) @Parameter(names = "--encoding", absentValue = "") String encoding,
            @Descriptor("section") String section,
            @Descriptor("entry") String entry,
            @Descriptor("value") String value) {
        inFile(settings.file(), encoding).writeResource(section, entry, value);
        return true;
    }

    @Descriptor("change a setting in an INI file")
    public boolean writeResource(
            @Descriptor(Arguments.ENCODING) @Parameter(names = "--encoding", absentValue = "") String encoding,
            @Descriptor("section") String section,
            @Descriptor("entry") String entry,
            @Descriptor("value") String value,
            @Descriptor("file") String file) {
        inFile(pathOf(file), encoding).writeResource(section, entry, value);
        return true;
    }

    private Path pathOf(String file) {
        return files.getCwd().resolve(Arguments.path(file));
    }

    private Settings inFile(Path file, String encoding) {
        return Arguments.encoding(encoding)
                .map(named -> settings.inFile(file, named))
                .orElseGet(() -> settings.inFile(file));
    }
}
