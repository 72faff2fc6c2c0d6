package wx.itests.monkey;

import static wx.itests.monkey.Subject.pick;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import wx.core.Ids;
import wx.core.ReentrantChangeException;
import wx.core.Ui;
import wx.core.WxAssertionException;
import wx.gdi.Point;
import wx.itests.support.RawInput;
import wx.widgets.Dialog;
import wx.widgets.Menu;
import wx.widgets.Window;

/** The monkey's changes to the control, from tasks, handlers and overrides. It is used on the UI thread. */
final class Program {
    /** Which calls from wx an ambush waits for. */
    enum Cue {
        OWN_EVENT,
        WINDOW_EVENT,
        /** Painting, idle time and the like, which come all the time. */
        FREQUENT_EVENT,
        OVERRIDE
    }

    private enum Way {
        AT_ONCE,
        WHEN_SETTLED,
        UNDER_A_DIALOG,
        FROM_A_MENU
    }

    private static final List<Way> WAYS = List.of(
            Way.AT_ONCE, Way.AT_ONCE, Way.AT_ONCE, Way.AT_ONCE, Way.WHEN_SETTLED, Way.UNDER_A_DIALOG, Way.FROM_A_MENU);

    private final Subject subject;
    private final Window control;
    private final Ui ui;
    private final RawInput input;
    private final Consumer<String> tell;
    private final Consumer<String> fail;
    private final AtomicInteger openLoops = new AtomicInteger();
    private Random ambush;
    private Cue cue;
    private int cuesLeft;
    private int depth;
    private boolean hasNested;

    Program(Subject subject, Window control, Ui ui, RawInput input, Consumer<String> tell, Consumer<String> fail) {
        this.subject = subject;
        this.control = control;
        this.ui = ui;
        this.input = input;
        this.tell = tell;
        this.fail = fail;
    }

    /** Has one of the next calls from wx make a change. */
    void layAmbush(Random random) {
        ambush = new Random(random.nextLong());
        cue = pick(
                List.of(
                        Cue.OWN_EVENT,
                        Cue.OWN_EVENT,
                        Cue.OWN_EVENT,
                        Cue.WINDOW_EVENT,
                        Cue.FREQUENT_EVENT,
                        Cue.OVERRIDE),
                random);
        cuesLeft = random.nextBoolean() ? 0 : random.nextInt(4);
    }

    /** Ends the step, and tells whether one change has run inside another. */
    boolean callOffAmbush() {
        ambush = null;
        boolean nested = hasNested;
        hasNested = false;
        return nested;
    }

    /** Any thread may ask. */
    boolean waitsInMenuOrDialog() {
        return openLoops.get() > 0;
    }

    void calledFrom(Cue kind, String name) {
        if (ambush == null || kind != cue || cuesLeft-- > 0) {
            return;
        }
        Random random = ambush;
        ambush = null;
        Way way = pick(WAYS, random);
        String where = " " + way + " in " + name;
        switch (way) {
            case AT_ONCE -> change(random, where, true);
            case WHEN_SETTLED -> control.whenSettled(() -> change(random, where, false));
            case UNDER_A_DIALOG -> inLoop(() -> changeUnderDialog(random, where));
            case FROM_A_MENU -> inLoop(() -> changeFromMenu(random, where));
        }
    }

    void change(Random random, String where, boolean mayBeRefused) {
        Subject.Change change = pick(subject.changes(), random);
        tell.accept(change.name() + where);
        hasNested |= depth++ > 0;
        try {
            change.action().accept(random);
        } catch (ReentrantChangeException refused) {
            tell.accept("(refused)");
            if (!mayBeRefused) {
                fail.accept("A control that has settled refused a change: " + refused.getMessage());
            }
        } catch (WxAssertionException failed) {
            if (subject.failsOn(failed.getMessage())) {
                fail.accept(failed.toString());
            }
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException refused) {
            tell.accept("(" + refused.getMessage() + ")");
        } finally {
            depth--;
        }
    }

    private void inLoop(Runnable loop) {
        openLoops.incrementAndGet();
        try {
            loop.run();
        } catch (ReentrantChangeException refused) {
            tell.accept("(the menu was refused)");
        } finally {
            openLoops.decrementAndGet();
        }
    }

    private void changeUnderDialog(Random random, String where) {
        var dialog = new Dialog(control.getTopLevelParent(), "Modal");
        ui.post(() -> {
            try {
                change(random, where, true);
            } finally {
                dialog.destroy();
            }
        });
        dialog.showModal();
    }

    private void changeFromMenu(Random random, String where) {
        try (var menu = new Menu()) {
            menu.append(Ids.DELETE, "Change");
            menu.onMenu(event -> change(random, where, true));
            menu.onOpen(event -> ui.post(() -> List.of("Down", "Return").forEach(input::press)));
            if (control.isShownOnScreen()) {
                control.popupMenu(menu, new Point(400, 10));
            }
        }
    }
}
