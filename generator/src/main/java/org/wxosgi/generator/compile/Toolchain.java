package org.wxosgi.generator.compile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.StreamSupport;

/**
 * What builds libraries for one system.
 *
 * @param platform the name of the folder in a bundle that has the system's libraries
 * @param ports the names of the folders whose C++ is for this system
 * @param libraryName the name of a library's file, with {@code %s} for that of its bundle
 */
public record Toolchain(
        String platform,
        Set<String> ports,
        String libraryName,
        String compiler,
        String wxConfig,
        List<String> compileOptions,
        List<String> libraryOptions) {
    private static final Set<String> ALL_PORTS = Set.of("gtk", "posix", "msw");

    /** For the machine that builds. */
    public static Toolchain ofHost() {
        String platform = System.getProperty("os.name") + "-" + System.getProperty("os.arch");
        return new Toolchain(
                platform.toLowerCase(Locale.ROOT).replace("amd64", "x86-64"),
                Set.of("gtk", "posix"),
                "lib%s.so",
                Objects.requireNonNullElse(System.getenv("CXX"), "g++"),
                Objects.requireNonNullElse(System.getenv("WX_CONFIG"), "wx-config"),
                List.of(),
                List.of("-shared", "-Wl,-z,nodelete", "-Wl,-z,defs", "-Wl,-Bsymbolic"));
    }

    /** MinGW, with the wxMSW that is installed in a folder. */
    public static Toolchain forWindows(Path wx) {
        Path wxConfig = wx.resolve("bin/wx-config");
        if (!Files.exists(wxConfig)) {
            throw new BuildException(wx + " has no bin/wx-config. cnf/windows/build-wx.sh makes such a folder.");
        }
        return new Toolchain(
                "windows-x86-64",
                Set.of("msw"),
                "%s.dll",
                "x86_64-w64-mingw32-g++-posix",
                wxConfig.toString(),
                List.of("-Wa,-mbig-obj"),
                List.of("-shared", "-s", "-Wl,--no-insert-timestamp"));
    }

    /** Whether a source, by its path below the folder of all, is portable or of this system. */
    public boolean compiles(Path source) {
        return StreamSupport.stream(source.spliterator(), false)
                .map(Path::toString)
                .filter(ALL_PORTS::contains)
                .allMatch(ports::contains);
    }

    public String fileOf(String library) {
        return libraryName.replace("%s", library);
    }
}
