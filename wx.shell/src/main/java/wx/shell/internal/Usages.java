package wx.shell.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.service.command.Parameter;

/** Tells how a command is written. */
final class Usages {
    private Usages() {}

    /** The forms of a command, such as {@code wx:pathOnly PATH}. Gogo ignores the case of its name. */
    static List<String> of(String name) {
        return Stream.of(
                        CoreCommands.class,
                        FileCommands.class,
                        SystemCommands.class,
                        LogCommands.class,
                        DesktopCommands.class,
                        DialogCommands.class,
                        ClipboardCommands.class,
                        SettingsCommands.class)
                .flatMap(Registrar::commandsOf)
                .filter(method -> method.getName().equalsIgnoreCase(name))
                .map(method -> Arrays.stream(method.getParameters())
                        .map(Usages::wordFor)
                        .collect(Collectors.joining("", "wx:" + method.getName(), "")))
                .sorted()
                .toList();
    }

    private static String wordFor(java.lang.reflect.Parameter parameter) {
        String word = parameter.getName().toUpperCase(Locale.ROOT);
        Parameter option = parameter.getAnnotation(Parameter.class);
        return option == null ? " " + word : " [" + option.names()[0] + " " + word + "]";
    }
}
