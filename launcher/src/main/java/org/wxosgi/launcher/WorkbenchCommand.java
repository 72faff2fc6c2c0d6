package org.wxosgi.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wxosgi.launcher.platform.Platform;
import org.wxosgi.launcher.platform.PluginFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import wx.host.spi.ResourceTools;
import wx.internal.os.UserFolders;

/** {@code wxosgi [FILE]}, and the root of the other commands. */
@Command(
        name = "wxosgi",
        description = "wxWidgets for Java, as OSGi bundles. With no command, opens the workbench.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = WorkbenchCommand.Version.class,
        subcommands = {
            RunCommand.class,
            NewCommand.class,
            ResourceCommand.class,
            ShellCommand.class,
            DoctorCommand.class
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class WorkbenchCommand implements Callable<Integer> {
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"wxosgi " + Main.version()};
        }
    }

    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "An XRC or WXR file to open in the Resources view.")
    @Nullable
    Path file;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "The folder whose bundles are kept running. The default is ~/.local/share/wxosgi/plugins.")
    @Nullable
    Path plugins;

    @Mixin
    WindowOptions window = new WindowOptions();

    @Mixin
    FrameworkOptions framework = new FrameworkOptions();

    @Override
    public Integer call() {
        if (file != null) {
            if (file.toString().matches("[a-z-]+") && !Files.exists(file)) {
                throw new ParameterException(spec.commandLine(), "There is no command or file named " + file);
            }
            ResourceCommand.requireFile(file);
            framework.properties.put("wx.workbench.open", file.toString());
        }
        window.prepare(framework);
        Platform platform = framework.bootForWindows();
        return new WindowSession(platform, window).run(() -> prepare(platform), null);
    }

    private Runnable prepare(Platform platform) {
        platform.startFamilies();
        if (file != null) {
            platform.service(ResourceTools.class).check(file);
        }
        PluginFolder folder = plugins == null
                ? PluginFolder.ifPossible(platform, Path.of(UserFolders.data(), "plugins"))
                : PluginFolder.required(platform, plugins);
        return () -> {
            platform.start("wx.workbench");
            folder.keepRunning();
        };
    }
}
