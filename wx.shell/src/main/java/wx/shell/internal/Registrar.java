package wx.shell.internal;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Descriptor;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import wx.clipboard.Clipboard;
import wx.core.Application;
import wx.core.ClassInfoService;
import wx.core.Ui;
import wx.dialogs.Dialogs;
import wx.files.FileFunctions;
import wx.gdi.Desktop;
import wx.gdi.Pictures;
import wx.log.Log;
import wx.resources.Settings;
import wx.system.Clock;
import wx.system.Host;
import wx.system.Processes;
import wx.system.Translator;
import wx.widgets.Windows;

/** Offers the commands to Gogo, under the names of their methods. */
@Component(service = {})
public final class Registrar {
    private final List<ServiceRegistration<Object>> registrations;

    @Activate
    public Registrar(
            BundleContext context,
            @Reference Ui ui,
            @Reference Application application,
            @Reference ClassInfoService classes,
            @Reference FileFunctions files,
            @Reference Host host,
            @Reference Clock clock,
            @Reference Processes processes,
            @Reference Translator translator,
            @Reference Log log,
            @Reference Desktop desktop,
            @Reference Pictures pictures,
            @Reference Windows windows,
            @Reference Dialogs dialogs,
            @Reference Clipboard clipboard,
            @Reference Settings settings) {
        registrations = Stream.of(
                        new CoreCommands(context, application, classes),
                        new FileCommands(files),
                        new SystemCommands(host, clock, processes, translator),
                        new LogCommands(log),
                        new DesktopCommands(desktop, pictures, windows),
                        new DialogCommands(dialogs, ui),
                        new ClipboardCommands(clipboard),
                        new SettingsCommands(settings, files))
                .map(commands -> register(context, commands))
                .toList();
    }

    @Deactivate
    void withdraw() {
        registrations.forEach(ServiceRegistration::unregister);
    }

    static Stream<Method> commandsOf(Class<?> type) {
        return Arrays.stream(type.getMethods()).filter(method -> method.isAnnotationPresent(Descriptor.class));
    }

    private static ServiceRegistration<Object> register(BundleContext context, Object commands) {
        String[] names =
                commandsOf(commands.getClass()).map(Method::getName).distinct().toArray(String[]::new);
        Map<String, Object> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, "wx", CommandProcessor.COMMAND_FUNCTION, names);
        return context.registerService(Object.class, commands, FrameworkUtil.asDictionary(properties));
    }
}
