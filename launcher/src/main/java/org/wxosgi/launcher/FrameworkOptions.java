package org.wxosgi.launcher;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wxosgi.launcher.platform.Platform;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import wx.internal.os.Machine;

/** The options of each command that starts the framework. */
final class FrameworkOptions {
    @Option(names = "--debug", description = "Log more, with stack traces and what stopped bundles left behind.")
    boolean debug;

    @Option(names = "-D", paramLabel = "NAME=VALUE", description = "Set a framework property.")
    Map<String, String> properties = new LinkedHashMap<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = KnownEncoding.class,
            description =
                    "The encoding of settings, tips and resource files that are not Unicode, such as windows-1251.")
    @Nullable
    String encoding;

    /** Leaves the name as it is, since wx.core knows which code pages mean those of Windows. */
    static final class KnownEncoding implements ITypeConverter<String> {
        @Override
        public String convert(String name) {
            try {
                var unused = Charset.forName(name);
                return name;
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException(
                        "'" + name + "' is no known encoding, such as windows-1251, GBK, Shift_JIS or EUC-KR");
            }
        }
    }

    /** The display that the settings or the environment name. */
    Optional<String> display() {
        if (!Machine.needsDisplay()) {
            return Optional.of("the desktop");
        }
        return Stream.of(
                        properties.get("wx.display"),
                        System.getProperty("wx.display"),
                        System.getenv("WAYLAND_DISPLAY"),
                        System.getenv("DISPLAY"))
                .filter(name -> name != null && !name.isEmpty())
                .findFirst();
    }

    Platform boot() {
        return boot(false);
    }

    Platform bootForWindows() {
        return boot(true);
    }

    private Platform boot(boolean forWindows) {
        if (debug) {
            properties.put("wx.debug", "true");
        }
        if (encoding != null) {
            properties.put("wx.encoding", encoding);
        }
        return Platform.boot(properties, forWindows);
    }
}
