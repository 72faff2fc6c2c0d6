package wx.shell.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
                        .map(parameter -> " " + parameter.getName().toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining("", "wx:" + method.getName(), "")))
                .sorted()
                .toList();
    }
}
