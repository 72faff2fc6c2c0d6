package wx.itests.monkey;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import wx.core.EvtHandler;
import wx.gdi.Point;
import wx.gdi.Size;
import wx.widgets.Window;

/**
 * A control for the monkey, with a simple model of what it should hold. Each class of this package whose name ends in
 * "Subject" is found and run. A new object serves each episode, and all its methods run on the UI thread.
 */
abstract class Subject {
    /** Something that a program does. It updates the model once the call has returned. */
    record Change(String name, Consumer<Random> action) {}

    private Runnable meddler = () -> {};

    /** Makes the control, in a style that the random numbers choose. The monkey gives it its size. */
    abstract Window make(Window parent, Random random);

    /** A change may be refused with a plain IllegalArgument-, IllegalState- or IndexOutOfBoundsException. */
    abstract List<Change> changes();

    /**
     * Asserts what must hold after each step, once the control has settled.
     *
     * @param exact false if the user has had a hand in the step, or one change has run inside another. What the model
     *     cannot foresee is then taken over from the control, after checking that it is consistent in itself.
     */
    abstract void check(boolean exact);

    /** Further objects from whose events the monkey meddles. */
    List<EvtHandler> otherSources() {
        return List.of();
    }

    /** Where the user may point, from the top left of the control. Most of what matters is near that corner. */
    Point place(Size size, Random random) {
        int share = random.nextBoolean() ? 2 : 1;
        return new Point(
                random.nextInt(Math.max(1, size.width() / share)), random.nextInt(Math.max(1, size.height() / share)));
    }

    /** Whether a failed assertion of wx is known to be harmless. */
    boolean tolerates(String assertion) {
        return false;
    }

    /** An assertion breaks no promise, but often shows stale state. So it is a failure when that is being looked for. */
    final boolean failsOn(String assertion) {
        return System.getenv("MONKEY_ASSERTIONS") != null && !tolerates(assertion);
    }

    /** For overrides to call, which lets the monkey make a change from inside them. */
    final void mayMeddle() {
        meddler.run();
    }

    final void meddleWith(Runnable newMeddler) {
        meddler = newMeddler;
    }

    static Change change(String name, Consumer<Random> action) {
        return new Change(name, action);
    }

    static <T> T pick(List<T> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }
}
