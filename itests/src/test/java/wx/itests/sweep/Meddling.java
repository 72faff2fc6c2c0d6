package wx.itests.sweep;

import java.util.function.Consumer;

/** Lets the sweep of pairs act from inside the overrides of {@link Subclasses}. Only the UI thread uses it. */
final class Meddling {
    private static Consumer<String> meddler = override -> {};

    private Meddling() {}

    static void with(Consumer<String> newMeddler) {
        meddler = newMeddler;
    }

    static void in(String override) {
        meddler.accept(override);
    }
}
