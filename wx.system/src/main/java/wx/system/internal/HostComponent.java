package wx.system.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.service.component.annotations.Component;
import wx.core.support.NativePaths;
import wx.internal.os.Machine;
import wx.system.Host;
import wx.system.OsVersion;

/** Asks wx about the machine. */
@Component
public final class HostComponent implements Host {
    @Override
    public String getHostName() {
        return SystemNative.hostName();
    }

    @Override
    public Optional<String> getFullHostName() {
        return known(SystemNative.fullHostName());
    }

    @Override
    public Optional<String> getUserId() {
        return known(SystemNative.userId());
    }

    @Override
    public Optional<String> getUserName() {
        return known(SystemNative.userName());
    }

    @Override
    public Optional<String> getEmailAddress() {
        return known(SystemNative.emailAddress());
    }

    @Override
    public Path getHomeDir() {
        return NativePaths.fromText(SystemNative.homeDir());
    }

    // Before the UI has started, wxGetFreeMemory fails an assertion and leaves wxPlatformInfo wrong for good.
    @Override
    public OptionalLong getFreeMemory() {
        return Machine.availableMemory();
    }

    @Override
    public OsVersion getOsVersion() {
        List<Integer> numbers = SystemNative.osVersion();
        return new OsVersion(SystemNative.osName(), numbers.get(0), numbers.get(1), numbers.get(2));
    }

    private static Optional<String> known(String value) {
        return value.isEmpty() ? Optional.empty() : Optional.of(value);
    }
}
