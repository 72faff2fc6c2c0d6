package wx.resources.internal.settings;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import wx.core.ext.ObjectRegistry;
import wx.core.ext.Scope;
import wx.core.support.NativePaths;
import wx.internal.os.UserFolders;
import wx.resources.FileConfig;
import wx.resources.Settings;

/** The settings of one file. */
@Component(scope = ServiceScope.BUNDLE, reference = @Reference(name = "core", service = ObjectRegistry.class))
public final class ScopedSettings implements Settings {
    private final Scope caller;
    private final Path file;
    private final @Nullable Charset encoding;

    @Activate
    public ScopedSettings(ComponentContext context) {
        this(Scope.of(context.getUsingBundle()));
    }

    public ScopedSettings(Scope caller) {
        this(caller, userFolder().resolve(caller.application().name() + ".ini"), null);
    }

    private ScopedSettings(Scope caller, Path file, @Nullable Charset encoding) {
        this.caller = caller;
        this.file = file;
        this.encoding = encoding;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public Settings inFile(Path other) {
        return new ScopedSettings(caller, Objects.requireNonNull(other, "file"), null);
    }

    @Override
    public Settings inFile(Path other, Charset named) {
        return new ScopedSettings(
                caller, Objects.requireNonNull(other, "file"), Objects.requireNonNull(named, "encoding"));
    }

    @Override
    public Optional<String> getResource(String section, String entry) {
        return with(config -> config.read(key(section, entry)));
    }

    @Override
    public OptionalInt getIntResource(String section, String entry) {
        return with(config -> config.readInt(key(section, entry)));
    }

    @Override
    public OptionalLong getLongResource(String section, String entry) {
        return with(config -> config.readLong(key(section, entry)));
    }

    @Override
    public OptionalDouble getDoubleResource(String section, String entry) {
        return with(config -> config.readDouble(key(section, entry)));
    }

    @Override
    public void writeResource(String section, String entry, String value) {
        with(config -> {
            config.write(key(section, entry), value);
            return true;
        });
    }

    @Override
    public void writeResource(String section, String entry, long value) {
        writeResource(section, entry, Long.toString(value));
    }

    @Override
    public void writeResource(String section, String entry, double value) {
        writeResource(section, entry, Double.toString(value));
    }

    private <T> T with(Function<FileConfig, T> use) {
        try (FileConfig config =
                caller.call(() -> encoding == null ? FileConfig.open(file) : FileConfig.open(file, encoding))) {
            return use.apply(config);
        }
    }

    private static String key(String section, String entry) {
        Objects.requireNonNull(section, "section");
        if (entry.isEmpty() || entry.contains("/")) {
            throw new IllegalArgumentException("entry must be a name without a slash, but is \"" + entry + "\"");
        }
        return (section.isEmpty() ? "" : "/" + section) + "/" + entry;
    }

    private static Path userFolder() {
        return NativePaths.fromText(UserFolders.settings());
    }
}
