package wx.itests.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import wx.core.EventType;
import wx.core.EvtHandler;
import wx.core.NativeObject;
import wx.core.WxAssertionException;
import wx.itests.support.Journal;
import wx.widgets.Control;
import wx.widgets.Window;

/**
 * The child JVM of {@link PairSweepTest}. A step is one cause of events: some input, or a call. It is repeated on a new
 * control until each event and override that it leads to has seen each method called from inside it.
 */
final class PairSweeper extends SweepingJvm {
    /** A subject and an event, and then a method that is about to be called in it. */
    static final String PAIR = "pair ";
    /** A subject and an event in which every method has been called. */
    static final String COVERED = "covered ";

    /** How many of a class's own methods are called in one of its own events. Fewer leave more of the control whole. */
    private static final int BATCH = Integer.parseInt(System.getenv().getOrDefault("SWEEP_BATCH", "40"));
    /** What the windows around the target get while the target's code runs. */
    private static final Set<EventType<?>> OF_OTHERS =
            Set.of(Window.EVT_SIZE, Window.EVT_SHOW, Window.EVT_KILL_FOCUS, Window.EVT_SET_FOCUS, Window.EVT_DESTROY);

    private final Stage stage = new Stage();
    private final Calls calls;
    private final Set<String> begunBeforeCrash = readEarlierJournals();
    private final Map<String, Deque<Executable>> left = new HashMap<>();
    private String subject;
    private List<Executable> methods;
    private Scene armed;

    PairSweeper(Journal journal, long seed) {
        super(journal, seed);
        calls = new Calls(journal, new Arguments(folder, type -> null));
        Meddling.with(override -> meddle("the override " + override, true));
    }

    @Override
    void sweep(String name) throws ClassNotFoundException {
        Class<?> type = Class.forName(name);
        methods = Subjects.members(type, seed).stream()
                .filter(member -> Subjects.needsObject(member) && !Subjects.isBinder(member))
                .toList();
        for (int variant = 0; variant < Fixtures.variantsOf(type); variant++) {
            subject = type.getSimpleName() + "/" + variant;
            left.clear();
            take(subject, stepsOf(type, variant));
        }
    }

    private List<Runnable> stepsOf(Class<?> type, int variant) {
        Function<Scene, NativeObject> usual = empty -> Fixtures.make(type, variant, empty, folder);
        List<Runnable> steps = new ArrayList<>();
        List<Causes.Cause> input = new ArrayList<>(Subjects.takesInput(type) ? Causes.input() : List.of());
        // The seed decides which cause an event is met by first.
        Collections.shuffle(input, new Random(seed * 31 + subject.hashCode()));
        for (Causes.Cause cause : input) {
            steps.add(() -> repeat(usual, cause.name(), scene -> {
                cause.action().accept(stage.hands(scene));
                stage.letGo();
            }));
        }
        for (RareCauses.Cause<?> cause : variant == 0 ? RareCauses.of(type) : List.<RareCauses.Cause<?>>of()) {
            steps.add(() -> repeat(empty -> cause.maker().apply(empty.panel()), cause.name(), scene -> {
                cause.act(scene.target(), stage.hands(scene));
                stage.letGo();
            }));
        }
        // One method can keep a later one from sending its event, as clearing a list does to deleting an item.
        List<Executable> backwards = new ArrayList<>(methods);
        Collections.reverse(backwards);
        for (List<Executable> order : List.of(methods, backwards)) {
            steps.add(() -> repeat(usual, "each method in turn", scene -> callEach(order, scene)));
        }
        return steps;
    }

    /** Up to the first that leads to an event with work left. */
    private void callEach(List<Executable> order, Scene scene) {
        stage.ui().run(() -> {
            for (int index = 0; index < order.size() && !Meddling.hasHappened && scene.isIntact(); index++) {
                if (!Subjects.endsObject(order.get(index))) {
                    calls.attempt(order.get(index), scene.target(), scene, Calls.Variation.ORDINARY);
                }
            }
            if (!Meddling.hasHappened && scene.isIntact() && scene.target() instanceof Window window) {
                window.destroy();
            }
        });
    }

    private void repeat(Function<Scene, NativeObject> maker, String cause, Consumer<Scene> action) {
        do {
            remark("a new " + subject + ", for " + cause);
            Scene scene = stage.next(empty -> empty.with(maker.apply(empty)));
            stage.ui().run(() -> arm(scene));
            action.accept(scene);
            stage.render(scene);
            stage.ui().run(() -> armed = null);
        } while (Meddling.hasHappened);
    }

    private void arm(Scene scene) {
        if (scene.target() instanceof EvtHandler target) {
            Subjects.eventsOf(target.getClass()).forEach((type, declarer) -> listen(target, type, "", declarer));
        }
        Scene.treeOf(scene.panel())
                .skip(1)
                .filter(window -> window != scene.target())
                .forEach(window -> {
                    String other = " of a " + window.getClassName();
                    Subjects.eventsOf(window.getClass()).forEach((type, declarer) -> {
                        if (OF_OTHERS.contains(type) || !isGeneric(declarer)) {
                            listen(window, type, other, declarer);
                        }
                    });
                });
        listen(stage.neighbour(), Window.EVT_KILL_FOCUS, " of the neighbour", Window.class);
        Meddling.hasHappened = false;
        armed = scene;
    }

    private void listen(EvtHandler source, EventType<?> type, String whose, Class<?> declarer) {
        try {
            source.bind(type, event -> {
                event.skip();
                meddle(type.name() + whose, !isGeneric(declarer));
            });
        } catch (WxAssertionException neverSent) {
            // wx objects to a handler of the enter key where the style for it is missing.
        }
    }

    /** Once for each scene, so that the code that waits below is the control's own, in its ordinary state. */
    private void meddle(String event, boolean isOwn) {
        Scene scene = armed;
        if (scene == null || Meddling.hasHappened || !scene.isIntact()) {
            return;
        }
        String key = subject + " " + event;
        Deque<Executable> waiting = left.computeIfAbsent(key, any -> new ArrayDeque<>(methods));
        if (waiting.isEmpty()) {
            return;
        }
        Meddling.hasHappened = true;
        remark("in " + event);
        int ownCalls = 0;
        while (!waiting.isEmpty() && scene.isIntact() && (ownCalls < BATCH || !isOwn)) {
            Executable method = waiting.remove();
            String pair = key + " " + Subjects.signatureOf(method);
            if (!begunBeforeCrash.contains(pair)) {
                journal.write(PAIR, pair);
                // Of its own, so that the order in which the events come changes no value.
                calls.attemptWithSmallValues(
                        method, scene, new Random(new SplittableRandom(seed * 31 + pair.hashCode()).nextLong()));
                ownCalls += isGeneric(method.getDeclaringClass()) || Subjects.looksLikeGetter(method) ? 0 : 1;
            }
        }
        if (waiting.isEmpty()) {
            journal.write(COVERED, key);
        }
    }

    private static boolean isGeneric(Class<?> type) {
        return type.isAssignableFrom(Control.class);
    }

    private Set<String> readEarlierJournals() {
        Set<String> begun = new HashSet<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().startsWith("journal")) {
                    begun.addAll(Journal.entries(Journal.read(file), PAIR));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return begun;
    }
}
