package wx.itests.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import wx.core.Event;
import wx.core.EventType;
import wx.core.NativeObject;
import wx.core.Subscription;
import wx.gdi.Image;
import wx.widgets.data.ListCtrl;

/** What the sweep calls, and what it must leave out. */
final class Subjects {
    private static final String MODAL = "modal: it waits for a person";
    private static final String NO_ARROWS = "the theme gives a scroll bar no arrows";

    /** By the simple name of a class, or of a class and a method; a constructor is {@code new}. */
    static final Map<String, String> LEFT_OUT = Map.ofEntries(
            Map.entry("Dialog.showModal", MODAL),
            Map.entry("Wizard.runWizard", MODAL),
            Map.entry("WxProcess.execute", "it would start whatever program an argument happens to name"),
            Map.entry("Window.popupMenu", MODAL),
            Map.entry("Printer.print", "modal, and it would use the machine's printers"),
            Map.entry("DropSource.doDragDrop", "modal: it waits for the mouse button to be released"),
            Map.entry("Dialogs.messageBox", MODAL),
            Map.entry("Dialogs.getTextFromUser", MODAL),
            Map.entry("Dialogs.getNumberFromUser", MODAL),
            Map.entry("Dialogs.getSingleChoice", MODAL),
            Map.entry("Dialogs.getSingleChoiceIndex", MODAL),
            Map.entry("Dialogs.getSingleChoiceData", MODAL),
            Map.entry("Dialogs.getMultipleChoice", MODAL),
            Map.entry("Dialogs.fileSelector", MODAL),
            Map.entry("Dialogs.showTip", MODAL),
            Map.entry("Application.entry", "it returns only when the application ends"),
            Map.entry("Application.exit", "it ends the process"),
            Map.entry("Log.fatalError", "it ends the process"),
            Map.entry("Processes", "it would start or signal whatever process an argument happens to name"),
            Map.entry("PrinterSettings.print", "it would run whatever print command an argument happens to name"),
            Map.entry("UIActionSimulator", "its input would open menus and dialogs in whatever window it lands"),
            Map.entry("PaintDC", "lives only in a paint handler; it has no methods but those swept on MemoryDC"),
            Map.entry("AutoBufferedPaintDC", "as PaintDC"));

    /** These are called, but rightly refuse each call that the sweep can make. Named as above. */
    static final Map<String, String> ALWAYS_REFUSED = Map.of(
            "Desktop.setDisplayName", "it is for the time before the UI starts",
            "Dialog.endModal", "no dialog is modal",
            "Wizard.showPage", "no wizard is running",
            "Printout.onPrintPage", "only wx has a context to call it with");

    /** The events that the sweep of pairs cannot have wx send, by class and type. */
    static final Map<String, String> NEVER_SENT = Map.of(
            "ScrollBar EVT_SCROLL_TOP", "wxGTK never sends it",
            "ScrollBar EVT_SCROLL_BOTTOM", "wxGTK never sends it",
            "ScrollBar EVT_SCROLL_LINEUP", NO_ARROWS,
            "ScrollBar EVT_SCROLL_LINEDOWN", NO_ARROWS,
            "TopLevelWindow EVT_MAXIMIZE", "it needs a window manager",
            "Window EVT_SYS_COLOUR_CHANGED", "it needs a change of the desktop's theme",
            "WxProcess EVT_END_PROCESS", "a call would signal a process whose id may have been reused");

    /** A click on these would open a browser or one of GTK's choosers, or they show nothing to click on. */
    private static final Pattern WITHOUT_INPUT = Pattern.compile("Hyperlink|(Colour|Font|File|Dir)Picker|Dialog|Wizard"
            + "|Frame|TopLevel|Menu|StatusBar|Timer|Process|Validator|EvtHandler");

    /** Named as above. These are documented to work on any thread. */
    private static final Set<String> ANY_THREAD = Set.of(
            "StandardPaths",
            "StopWatch",
            "Translations",
            "FileConfig",
            "Locale.getSystemLanguage",
            "Locale.getLanguageName");

    private static final Pattern GETTER = Pattern.compile("(get|is|has|can)[A-Z]|[a-zA-Z]+Get[A-Z]");
    private static final Map<Class<?>, Map<EventType<?>, Class<?>>> EVENTS = new ConcurrentHashMap<>();
    private static final Map<Executable, String> SIGNATURES = new ConcurrentHashMap<>();

    private Subjects() {}

    /** The generated classes of all bundles on the class path, and the services, by name. */
    static List<Class<?>> classes() throws IOException, ClassNotFoundException {
        List<String> names = new ArrayList<>();
        for (URL index : Collections.list(ClassLoader.getSystemResources("META-INF/wxosgi/classes"))) {
            try (InputStream in = index.openStream()) {
                new String(in.readAllBytes(), UTF_8).lines().forEach(line -> names.add(line.split(" ", -1)[1]));
            }
        }
        names.addAll(List.of("wx.gdi.ArtProvider", "wx.gdi.SystemSettings"));
        Service.ALL.forEach(service -> names.add(service.type().getName()));
        Collections.sort(names);
        List<Class<?>> classes = new ArrayList<>();
        for (String name : names) {
            // No other bundle can call what is not exported, except through the services.
            if (!name.contains(".internal.")) {
                classes.add(Class.forName(name));
            }
        }
        classes.removeIf(type -> LEFT_OUT.containsKey(type.getSimpleName()));
        classes.removeIf(type -> isSentByWx(type) && ownMembers(type).isEmpty());
        return classes;
    }

    /** Whether objects of the class exist only while wx runs a handler for them. */
    static boolean isSentByWx(Class<?> type) {
        return Event.class.isAssignableFrom(type) && type.getConstructors().length == 0 && type != Event.class;
    }

    /** A class's constructors and static methods, and all that its objects can be asked, in an order by the seed. */
    static List<Executable> members(Class<?> type, long seed) {
        List<Executable> members = new ArrayList<>(Arrays.asList(type.getMethods()));
        Arrays.stream(type.getDeclaredMethods())
                .filter(method -> Modifier.isProtected(method.getModifiers()))
                .forEach(members::add);
        if (!Modifier.isAbstract(type.getModifiers())) {
            members.addAll(Arrays.asList(type.getConstructors()));
        }
        members.removeIf(member -> member.getDeclaringClass().isAssignableFrom(NativeObject.class)
                || (Modifier.isStatic(member.getModifiers()) && member.getDeclaringClass() != type)
                || LEFT_OUT.containsKey(nameOf(member)));
        members.forEach(member -> member.setAccessible(true));
        members.sort(Comparator.comparing(Executable::toString));
        Collections.shuffle(members, new Random(seed * 31 + type.getName().hashCode()));
        return members;
    }

    static List<Executable> ownMembers(Class<?> type) {
        return members(type, 0).stream()
                .filter(member -> member.getDeclaringClass() == type)
                .toList();
    }

    static boolean needsUiThread(Executable member) {
        return !ANY_THREAD.contains(member.getDeclaringClass().getSimpleName()) && !ANY_THREAD.contains(nameOf(member));
    }

    static boolean needsObject(Executable member) {
        return member instanceof Method && !Modifier.isStatic(member.getModifiers());
    }

    static boolean takesInput(Class<?> type) {
        return !WITHOUT_INPUT.matcher(type.getSimpleName()).find();
    }

    /** Searching a virtual list of two billion items, or turning a huge image, is slow, which is not a hang. */
    static boolean takesTooLong(Executable member, Object target) {
        if (member.getName().equals("rotate") && target instanceof Image image && !image.isDestroyed()) {
            return image.isOk() && (long) image.getWidth() * image.getHeight() > 1 << 20;
        }
        return member.getName().equals("findItem")
                && target instanceof ListCtrl list
                && !list.isDestroyed()
                && list.getItemCount() > Short.MAX_VALUE;
    }

    static boolean isBinder(Executable member) {
        return member instanceof Method method && method.getReturnType() == Subscription.class;
    }

    static boolean endsObject(Executable member) {
        return member.getName().matches("destroy|destroyChildren|close");
    }

    static boolean looksLikeGetter(Executable member) {
        return GETTER.matcher(member.getName()).lookingAt();
    }

    /** With the class that declares each. */
    static Map<EventType<?>, Class<?>> eventsOf(Class<?> type) {
        return EVENTS.computeIfAbsent(type, any -> {
            Map<EventType<?>, Class<?>> events = new LinkedHashMap<>();
            for (Field field : type.getFields()) {
                if (field.getType() == EventType.class) {
                    try {
                        events.put((EventType<?>) field.get(null), field.getDeclaringClass());
                    } catch (IllegalAccessException e) {
                        throw new LinkageError(field.toString(), e);
                    }
                }
            }
            return events;
        });
    }

    /** As in {@code Grid.setCellValue(int,int,String)}. */
    static String signatureOf(Executable member) {
        return SIGNATURES.computeIfAbsent(
                member,
                any -> Arrays.stream(member.getParameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(",", nameOf(member) + "(", ")")));
    }

    static String nameOf(Executable member) {
        return member.getDeclaringClass().getSimpleName() + "." + (member instanceof Method ? member.getName() : "new");
    }
}
