package wx.itests.sweep;

import java.util.function.Consumer;

/** Lets the sweep of pairs act from inside the overrides of {@link Subclasses}. */
final class Meddling {
    /** Whether the present scene's target has been called from inside an event or an override. */
    static volatile boolean hasHappened;

    private static Consumer<String> meddler = override -> {};

    private Meddling() {}

    static void with(Consumer<String> newMeddler) {
        meddler = newMeddler;
    }

    static void in(String override) {
        meddler.accept(override);
    }
}
