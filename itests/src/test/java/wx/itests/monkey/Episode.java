package wx.itests.monkey;

import java.lang.reflect.Field;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import wx.clipboard.internal.ScopedClipboard;
import wx.core.EventType;
import wx.core.EvtHandler;
import wx.core.Ui;
import wx.core.WxAssertionException;
import wx.core.ext.Scope;
import wx.gdi.Point;
import wx.itests.support.Journal;
import wx.itests.support.RawInput;
import wx.itests.support.Waiting;
import wx.widgets.Frame;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;
import wx.widgets.Window;

/** One new control, and some steps on it. Each step has random numbers of its own, so that any can be left out. */
final class Episode {
    static final int STEPS = 50;

    private static final Set<EventType<?>> FREQUENT =
            Set.of(Window.EVT_PAINT, Window.EVT_IDLE, Window.EVT_UPDATE_UI, Window.EVT_SET_CURSOR, Window.EVT_MOTION);
    // Long enough for a second click to start the edit of a label, and for a tool tip.
    private static final Duration PAUSE = Duration.ofMillis(600);

    private final Subject subject;
    private final long seed;
    private final RawInput input;
    private final Journal journal;
    private final Scope scope = Scope.open("monkey");
    private final Ui ui = scope.ui();
    private Frame frame;
    private Window control;
    private TextCtrl neighbour;
    private Program program;
    private User user;
    private volatile boolean failed;

    Episode(Subject subject, long seed, RawInput input, Journal journal) {
        this.subject = subject;
        this.seed = seed;
        this.input = input;
        this.journal = journal;
    }

    /** Returns whether all went well. */
    boolean run(List<Integer> steps) {
        scope.onFailure(thrown -> fail("A handler or task threw " + describe(thrown)));
        try (scope) {
            ui.run(this::setUp);
            new ScopedClipboard(scope).setText("pasted http://a.example/ 😀\nline");
            Waiting.until("the control is shown", () -> ui.call(control::isShownOnScreen));
            RawInput.awaitHandling(ui);
            for (int index = 0; index < steps.size() && !failed; index++) {
                journal.write(Journal.STEP, steps.get(index));
                step(new Random(mix(seed + steps.get(index) + 1)));
            }
            tell("(the end)");
            input.button(RawInput.LEFT, false);
            input.press("Escape");
            RawInput.awaitHandling(ui);
        } catch (RuntimeException | AssertionError e) {
            fail(describe(e));
        }
        return !failed;
    }

    void assertionFailed(String assertion) {
        if (subject.failsOn(assertion)) {
            fail(assertion);
        }
    }

    /** Seeds that lie close together give alike first numbers. */
    static long mix(long seed) {
        return new SplittableRandom(seed).nextLong();
    }

    private void setUp() {
        frame = new Frame(null, "Monkey");
        var panel = new Panel(frame);
        control = subject.make(panel, new Random(mix(seed)));
        control.setSize(0, 0, 320, 240);
        neighbour = new TextCtrl(panel);
        neighbour.setSize(0, 300, 100, 30);
        program = new Program(subject, control, ui, input, this::tell, this::fail);
        user = new User(
                input,
                ui,
                random -> ui.call(() -> subject.place(control.getSize(), random)),
                place -> ui.call(control::getScreenPosition).plus(place),
                this::tell);
        listenTo(control);
        control.getChildren().forEach(this::listenTo);
        subject.otherSources().forEach(this::listenTo);
        listen(neighbour, Window.EVT_KILL_FOCUS, Program.Cue.WINDOW_EVENT);
        subject.meddleWith(() -> program.calledFrom(Program.Cue.OVERRIDE, "an override"));
        frame.setSize(40, 40, 440, 360);
        frame.show();
    }

    private void listenTo(EvtHandler source) {
        for (Field field : source.getClass().getFields()) {
            if (field.getType() == EventType.class && !field.getName().equals("EVT_DESTROY")) {
                EventType<?> type = eventType(field);
                boolean isOwn = !field.getDeclaringClass().isAssignableFrom(Window.class);
                // Scintilla styles its text, and reports that, while it paints.
                boolean isFrequent = FREQUENT.contains(type)
                        || type.name().matches(".*(PAINTED|UPDATEUI|CACHE_HINT|STC_(STYLENEEDED|CHANGE|MODIFIED))");
                listen(
                        source,
                        type,
                        isFrequent
                                ? Program.Cue.FREQUENT_EVENT
                                : isOwn ? Program.Cue.OWN_EVENT : Program.Cue.WINDOW_EVENT);
            }
        }
    }

    private void listen(EvtHandler source, EventType<?> type, Program.Cue cue) {
        if (type.name().equals("EVT_TEXT_ENTER")
                && source instanceof TextCtrl text
                && !text.hasFlag(TextCtrl.TE_PROCESS_ENTER)) {
            // wx asserts that the style is there.
            return;
        }
        String name = type.name() + " of a " + source.getClass().getSimpleName();
        source.bind(type, event -> {
            event.skip();
            program.calledFrom(cue, name);
        });
    }

    private void step(Random random) {
        if (random.nextInt(5) < 2) {
            ui.run(() -> program.layAmbush(random));
        }
        boolean byUser = act(random);
        RawInput.awaitHandling(ui);
        if (random.nextInt(3) == 0) {
            tell("(paint)");
            mindingAssertions(() -> frame.capture().close());
        }
        boolean nested = ui.call(program::callOffAmbush);
        leaveMenusAndDialogs();
        var settled = new CompletableFuture<Boolean>();
        ui.run(() -> control.whenSettled(() -> {
            try {
                subject.check(!byUser && !nested && !program.callOffAmbush());
            } finally {
                settled.complete(true);
            }
        }));
        awaitSettling(settled);
    }

    /** Returns whether the user has had a hand in it. */
    private boolean act(Random random) {
        int choice = random.nextInt(200);
        if (choice < 70) {
            ui.run(() -> program.change(random, " in a task", true));
            return false;
        } else if (choice < 115) {
            user.click(random);
        } else if (choice < 155) {
            user.key(random);
        } else if (choice < 165) {
            user.edit(random);
        } else if (choice < 171) {
            user.useClipboard(random);
        } else if (choice < 185) {
            user.drag(random);
        } else if (choice < 191) {
            user.hover(random);
        } else if (choice < 196) {
            user.clickOn(
                    "another control", ui.call(neighbour::getScreenPosition).plus(new Point(9, 9)));
        } else if (choice < 199) {
            int width = 60 + random.nextInt(300);
            int height = 40 + random.nextInt(240);
            tell("resize to " + width + " by " + height);
            mindingAssertions(() -> control.setSize(width, height));
        } else {
            tell("pause");
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return true;
    }

    private void mindingAssertions(Runnable call) {
        try {
            ui.run(call);
        } catch (WxAssertionException failed) {
            assertionFailed(failed.getMessage());
        }
    }

    private void leaveMenusAndDialogs() {
        Waiting.until("the monkey's menu or dialog has closed", () -> {
            RawInput.awaitHandling(ui);
            if (program.waitsInMenuOrDialog() && !isOverSoon(() -> !program.waitsInMenuOrDialog())) {
                input.press("Escape");
            }
            return !program.waitsInMenuOrDialog();
        });
    }

    /** The control itself may be waiting in its own menu, or in a drag. */
    private void awaitSettling(CompletableFuture<Boolean> settled) {
        Waiting.until("the control has settled", () -> {
            if (!isOverSoon(settled::isDone)) {
                tell("(change the waiting control, let go and press Escape)");
                ui.run(() -> program.change(new Random(seed), " in a task", true));
                input.button(RawInput.LEFT, false);
                input.press("Escape");
            }
            return isOverSoon(settled::isDone);
        });
    }

    private boolean isOverSoon(BooleanSupplier condition) {
        for (int round = 0; round < 10 && !condition.getAsBoolean(); round++) {
            LockSupport.parkNanos(Duration.ofMillis(round).toNanos());
            RawInput.awaitHandling(ui);
        }
        return condition.getAsBoolean();
    }

    private void tell(String action) {
        journal.write(Journal.CALL, action);
    }

    private void fail(String fault) {
        failed = true;
        journal.write(Journal.FAULT, fault);
    }

    private static String describe(Throwable thrown) {
        return thrown.toString().replaceAll("\\s+", " ")
                + Arrays.stream(thrown.getStackTrace())
                        .filter(frame -> frame.getClassName().endsWith("Subject"))
                        .findFirst()
                        .map(frame -> " at " + frame)
                        .orElse("");
    }

    private static EventType<?> eventType(Field constant) {
        try {
            return (EventType<?>) constant.get(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError(constant.toString(), e);
        }
    }
}
