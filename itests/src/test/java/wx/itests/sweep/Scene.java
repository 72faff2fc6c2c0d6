package wx.itests.sweep;

import java.nio.file.Path;
import java.util.stream.Stream;
import wx.core.NativeObject;
import wx.core.WxAssertionException;
import wx.widgets.Frame;
import wx.widgets.Panel;
import wx.widgets.Window;

/** A shown frame, and the object in it that is being swept. Without one, the target is the frame. */
record Scene(Frame frame, Panel panel, NativeObject target) {
    static Scene of(Class<?> type, int variant, Path folder) {
        var frame = new Frame(null, "Sweep");
        var panel = new Panel(frame);
        var stage = new Scene(frame, panel, frame);
        NativeObject target =
                NativeObject.class.isAssignableFrom(type) ? Fixtures.make(type, variant, stage, folder) : frame;
        var scene = new Scene(frame, panel, target);
        scene.show();
        return scene;
    }

    Scene with(NativeObject otherTarget) {
        return new Scene(frame, panel, otherTarget);
    }

    /** Gives the target, or the window that it serves, the panel's room. */
    void place() {
        Window window = target instanceof Window own && own.getParent() != null
                ? own
                : panel.getChildren().stream().findFirst().orElse(null);
        if (window != null && panel.getSizer() == null && window.getParent() == panel && !window.isTopLevel()) {
            window.setSize(240, 160);
        }
    }

    void show() {
        place();
        frame.setClientSize(260, 200);
        frame.show();
    }

    static Stream<Window> treeOf(Window window) {
        return Stream.concat(Stream.of(window), window.getChildren().stream().flatMap(Scene::treeOf));
    }

    boolean isIntact() {
        return !frame.isDestroyed() && !panel.isDestroyed() && !target.isDestroyed();
    }

    /** Lays out and paints now, since much of what a bad value does shows only then. */
    void render() {
        if (isIntact() && frame.isShownOnScreen()) {
            try {
                panel.layout();
                if (frame.getSize().width() < 1000 && frame.getSize().height() < 1000) {
                    frame.capture().close();
                }
            } catch (WxAssertionException | IllegalStateException refused) {
                // An exception is one of the outcomes that the sweep accepts.
            }
        }
    }
}
