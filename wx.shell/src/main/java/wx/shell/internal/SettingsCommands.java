package wx.shell.internal;

import org.apache.felix.service.command.Descriptor;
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
    public @Nullable String getResource(@Descriptor("section") String section, @Descriptor("entry") String entry) {
        return settings.getResource(section, entry).orElse(null);
    }

    @Descriptor("a setting from an INI file")
    public @Nullable String getResource(
            @Descriptor("section") String section, @Descriptor("entry") String entry, @Descriptor("file") String file) {
        return inFile(file).getResource(section, entry).orElse(null);
    }

    @Descriptor("change a setting of the application")
    public boolean writeResource(
            @Descriptor("section") String section,
            @Descriptor("entry") String entry,
            @Descriptor("value") String value) {
        settings.writeResource(section, entry, value);
        return true;
    }

    @Descriptor("change a setting in an INI file")
    public boolean writeResource(
            @Descriptor("section") String section,
            @Descriptor("entry") String entry,
            @Descriptor("value") String value,
            @Descriptor("file") String file) {
        inFile(file).writeResource(section, entry, value);
        return true;
    }

    private Settings inFile(String file) {
        return settings.inFile(files.getCwd().resolve(Arguments.path(file)));
    }
}
