package wx.itests.sweep;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import wx.core.Subscription;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Point;
import wx.gdi.Rect;
import wx.itests.support.RawInput;
import wx.widgets.DropSource;
import wx.widgets.Frame;
import wx.widgets.Panel;
import wx.widgets.TextCtrl;
import wx.widgets.Window;

/** One scene after another under real input. The frame stays for as long as it is whole, which saves most of the time. */
final class Stage {
    private static final int UNUSED_BUTTON = 10;

    private final RawInput input = new RawInput();
    private final Scope frames = Scope.open("stage");
    private Scope scope = Scope.open("scene");
    private Frame frame;
    private TextCtrl neighbour;

    Ui ui() {
        return scope.ui();
    }

    Scope scope() {
        return scope;
    }

    /** A text field beside the scene, to lose the focus to. */
    Window neighbour() {
        return neighbour;
    }

    /** Ends the last scene, and has one made in a new panel. */
    Scene next(Function<Scene, Scene> maker) {
        input.button(RawInput.LEFT, false);
        scope.close();
        // Otherwise the new scene's first click could count as the second of a double click.
        input.click(UNUSED_BUTTON);
        scope = Scope.open("scene");
        frames.ui().run(this::ensureFrame);
        Scene scene = ui().call(() -> {
            var panel = new Panel(frame);
            panel.setSize(0, 0, 260, 170);
            Scene made = maker.apply(new Scene(frame, panel, frame));
            made.place();
            return made;
        });
        render(scene);
        RawInput.awaitHandling(ui());
        awaitIdleTime();
        return scene;
    }

    /** Lists, trees and grids lay themselves out only then, and on a busy machine input would come first. */
    private void awaitIdleTime() {
        var idle = new CompletableFuture<Void>();
        Subscription watch = ui().call(() -> frame.onIdle(event -> {
            event.skip();
            idle.complete(null);
        }));
        idle.join();
        ui().run(watch::close);
    }

    void render(Scene scene) {
        ui().run(scene::render);
    }

    /** For the window of the scene that the user would see first. */
    Causes.Hands hands(Scene scene) {
        return new Causes.Hands(input, ui(), ui().call(() -> originOf(scene)));
    }

    /** Closes any menu, and ends any drag. */
    void letGo() {
        RawInput.awaitHandling(ui());
        input.button(RawInput.LEFT, false);
        input.press("Escape");
        RawInput.awaitHandling(ui());
    }

    private Point originOf(Scene scene) {
        boolean isOwnWindow = scene.target() instanceof Window window && !window.isDestroyed() && window.isTopLevel();
        return isOwnWindow ? ((Window) scene.target()).getScreenPosition() : frame.getScreenPosition();
    }

    private void ensureFrame() {
        if (frame != null && !frame.isDestroyed()) {
            if (isWhole()) {
                return;
            }
            frame.destroy();
        }
        frame = new Frame(null, "Stage");
        neighbour = new TextCtrl(frame);
        neighbour.setSize(0, 172, 100, 26);
        var handle = new Window(frame);
        handle.setSize(120, 172, 100, 26);
        handle.onMotion(event -> {
            if (event.leftIsDown()) {
                try (var source = new DropSource(handle)) {
                    source.setText("text");
                    source.doDragDrop();
                }
            }
        });
        frame.setSize(20, 20, 260, 200);
        frame.show();
    }

    /** Calls can reach the frame as an argument, or as the parent of their target. */
    private boolean isWhole() {
        return frame.isShown()
                && frame.isEnabled()
                && !frame.isFrozen()
                && frame.getSizer() == null
                && !neighbour.isDestroyed()
                && frame.getRect().equals(new Rect(20, 20, 260, 200));
    }
}
