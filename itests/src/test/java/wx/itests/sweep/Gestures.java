package wx.itests.sweep;

import static wx.itests.support.RawInput.LEFT;
import static wx.itests.sweep.Fixtures.with;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import wx.core.CommandEvent;
import wx.core.NativeObject;
import wx.core.WxAssertionException;
import wx.gdi.Point;
import wx.itests.support.Waiting;
import wx.widgets.Button;
import wx.widgets.Frame;
import wx.widgets.MenuBar;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;
import wx.widgets.Window;
import wx.widgets.data.TreeCtrl;

/** The input and the waits that the {@link RareCauses} are made of. */
final class Gestures {
    static final Point MIDDLE = new Point(120, 80);

    private Gestures() {}

    static <T> BiConsumer<T, Causes.Hands> click(Point place, int button) {
        return (target, hands) -> hands.click(place, button);
    }

    static <T> BiConsumer<T, Causes.Hands> doubleClick(Point place) {
        return (target, hands) -> hands.twice(place, LEFT);
    }

    static <T> BiConsumer<T, Causes.Hands> drag(Point from, Point to) {
        return (target, hands) -> hands.drag(from, to);
    }

    static <T> BiConsumer<T, Causes.Hands> keysAt(Point place, String keys) {
        return (target, hands) -> hands.click(place, LEFT).press(keys.split(" "));
    }

    static <T extends NativeObject> BiConsumer<T, Causes.Hands> onUi(Consumer<T> action) {
        return (target, hands) -> unlessSpoilt(hands, () -> action.accept(target));
    }

    /** Changes the text in a picker's field. */
    static <T extends Window> BiConsumer<T, Causes.Hands> enter(String text) {
        return onUi(picker -> Scene.treeOf(picker)
                .filter(TextCtrl.class::isInstance)
                .findFirst()
                .ifPresent(field -> ((TextCtrl) field).setValue(text)));
    }

    /** An earlier event of the same cause may have seen the target changed in any way. */
    static void unlessSpoilt(Causes.Hands hands, Runnable action) {
        try {
            hands.ui().run(action);
        } catch (IllegalStateException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | WxAssertionException spoilt) {
            // The cause is repeated on a new target.
        }
    }

    static void press(Window dialog, int id) {
        Window button = dialog.isDestroyed() ? null : dialog.findWindow(id);
        if (button != null) {
            button.processEvent(new CommandEvent(Button.EVT_BUTTON, id));
        }
    }

    static Point labelOf(TreeCtrl tree, Causes.Hands hands) {
        return hands.ui()
                .call(() -> tree.isDestroyed()
                        ? MIDDLE
                        : tree.getRootItem()
                                .flatMap(root ->
                                        tree.getItemChildren(root).stream().findFirst())
                                .map(item -> tree.getBoundingRect(item, true).centre())
                                .orElse(MIDDLE));
    }

    static Frame frameWithMenu(Panel panel) {
        var frame = new Frame(panel, "Menus");
        frame.setMenuBar(with(new MenuBar(), bar -> bar.append(Fixtures.menu(), "Menu")));
        frame.setSize(400, 20, 240, 160);
        return frame;
    }

    static void untilShown(Frame frame, Causes.Hands hands) {
        unlessSpoilt(hands, frame::show);
        hands.handled();
    }

    /** For an event that a timer sends, unless the target has been meddled with. */
    static void await(BooleanSupplier hasCome) {
        Waiting.until("the event has come", () -> hasCome.getAsBoolean() || Meddling.hasHappened);
    }
}
