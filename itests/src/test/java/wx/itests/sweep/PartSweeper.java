package wx.itests.sweep;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import wx.itests.support.Journal;
import wx.widgets.Window;

/**
 * The child JVM of {@link PartSweepTest}. A step calls each method on one window of a composite control, and has the user
 * work the control in between.
 */
final class PartSweeper extends SweepingJvm {
    /** More than any of the controls has. */
    private static final int MOST_WINDOWS = 16;

    private static final int CALLS_PER_SCENE = 60;

    private final Stage stage = new Stage();
    private final Calls calls;

    PartSweeper(Journal journal, long seed) {
        super(journal, seed);
        calls = new Calls(journal, new Arguments(folder, type -> null));
    }

    @Override
    void sweep(String name) {
        List<Runnable> steps = new ArrayList<>();
        for (int place = 0; place < MOST_WINDOWS; place++) {
            int index = place;
            steps.add(() -> sweep(name, index));
        }
        take(name, steps);
    }

    private void sweep(String name, int index) {
        var random = new Random(seed * 31 + name.hashCode() + index);
        List<Executable> methods = null;
        for (int next = 0; methods == null || next < methods.size(); ) {
            remark("a new " + name + ", for its window " + index);
            Scene whole = stage.next(empty -> empty.with(Composites.make(name, stage.scope(), empty.panel())));
            List<Window> windows =
                    stage.ui().call(() -> Scene.treeOf((Window) whole.target()).toList());
            if (index >= windows.size()) {
                return;
            }
            Scene scene = whole.with(windows.get(index));
            if (methods == null) {
                methods = Subjects.members(scene.target().getClass(), seed + index).stream()
                        .filter(member -> Subjects.needsObject(member) && !Subjects.isBinder(member))
                        .toList();
            }
            List<Executable> some = methods.subList(next, Math.min(next + CALLS_PER_SCENE, methods.size()));
            next += stage.ui().call(() -> callWhileWhole(some, scene, random));
            use(name, whole, random);
        }
        journal.write(Journal.SWEPT, name + " " + index);
    }

    /** Returns how many were called. */
    private int callWhileWhole(List<Executable> methods, Scene scene, Random random) {
        int called = 0;
        do {
            calls.attemptWithSmallValues(methods.get(called++), scene, random);
        } while (called < methods.size() && scene.isIntact());
        return called;
    }

    /** A part that is gone shows only when the control next lays itself out, or uses it. */
    private void use(String name, Scene whole, Random random) {
        remark("using the " + name);
        stage.ui().run(() -> {
            if (whole.isIntact()) {
                ((Window) whole.target()).postSizeEvent();
            }
        });
        if (Composites.takesInput(name)) {
            List<Causes.Cause> causes = Causes.input();
            causes.get(random.nextInt(causes.size())).action().accept(stage.hands(whole));
        }
        stage.letGo();
        stage.render(whole);
    }
}
