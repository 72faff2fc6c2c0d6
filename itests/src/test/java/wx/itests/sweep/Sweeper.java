package wx.itests.sweep;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wx.core.DestroyedObjectException;
import wx.core.NativeObject;
import wx.core.WrongThreadException;
import wx.core.ext.Scope;
import wx.itests.support.Journal;
import wx.testing.UiDriver;
import wx.widgets.Sizer;
import wx.widgets.SizerItem;
import wx.widgets.Window;
import wx.widgets.aui.AuiManager;
import wx.widgets.data.DataViewColumn;
import wx.widgets.data.DataViewModel;
import wx.widgets.data.GridTableBase;
import wx.widgets.print.Printer;
import wx.widgets.print.Printout;

/** The child JVM of {@link SweepTest}. A step is one member of one class. */
final class Sweeper extends SweepingJvm {
    // Long enough for calls to build on each other, short enough for their arguments not to pile up.
    private static final int STEPS_PER_SCENE = 30;

    private final Map<Class<?>, NativeObject> destroyed = new HashMap<>();
    private final Set<Executable> passed = new HashSet<>();
    private final Calls calls;
    private final Handlers handlers;
    private Scope scope = Scope.open("sweep");
    private Scene scene;
    private int variant;

    Sweeper(Journal journal, long seed) {
        super(journal, seed);
        calls = new Calls(journal, new Arguments(folder, this::destroyed));
        handlers = new Handlers(calls, seed);
    }

    @Override
    void sweep(String name) throws ClassNotFoundException {
        Class<?> type = Class.forName(name);
        for (variant = 0; variant < Fixtures.variantsOf(type); variant++) {
            remark("the end of a scene");
            scope.close();
            scene = null;
            take(type, stepsOf(type));
        }
    }

    private List<Runnable> stepsOf(Class<?> type) {
        List<Executable> members = Subjects.members(type, seed);
        List<Runnable> steps = new ArrayList<>();
        if (Subjects.isSentByWx(type)) {
            steps.add(() -> new EventSweep(calls, folder, seed).sweep(type));
            return steps;
        } else if (type.isInterface()) {
            members.forEach(member -> steps.add(() -> new ServiceSweep(calls, folder).sweep(type, member)));
            return steps;
        }
        if (variant > 0) {
            members.removeIf(member -> member.getDeclaringClass() != type || !Subjects.needsObject(member));
        }
        for (Executable member : members) {
            boolean beginsScene = steps.size() % STEPS_PER_SCENE == 0;
            steps.add(() -> {
                handlers.beginStep(type.getName() + variant + member);
                if (scene == null || beginsScene) {
                    newScene(type);
                    scope.ui().run(() -> handlers.watch(scene, type));
                }
                sweep(type, member);
            });
        }
        if (type == Printout.class) {
            steps.add(() -> {
                newScene(type);
                scope.ui().run(this::sweepWhilePrinting);
            });
        }
        return steps;
    }

    /** Most of a printout's methods refuse to work at any other time. */
    private void sweepWhilePrinting() {
        var printout = new Printout() {
            private boolean begun;

            @Override
            public boolean onPrintPage(int page) {
                if (!begun) {
                    begun = true;
                    calls.varyAll(Printout.class, this, scene, seed);
                }
                getDC().drawText("Page", 0, 0);
                return true;
            }
        };
        new Printer().printToPostScript(printout, folder.resolve("sweep.ps"));
    }

    private void sweep(Class<?> type, Executable member) {
        boolean returned = vary(type, member);
        if (member.getDeclaringClass() == type) {
            if (!passed.contains(member) && (returned || getsThroughAfresh(type, member))) {
                passed.add(member);
                journal.write(Journal.SWEPT, true + " " + member);
            }
            expectRefusals(type, member);
        }
    }

    /** Earlier calls may have taken away what this one needs. */
    private boolean getsThroughAfresh(Class<?> type, Executable member) {
        if (GoodCalls.of(member).isPresent()) {
            return afresh(type, fresh -> calls.attemptGoodCall(member, fresh.target(), fresh));
        }
        return onUi(type, () -> calls.variations(member, scene)).stream()
                .anyMatch(variation -> afresh(type, fresh -> calls.attempt(member, fresh.target(), fresh, variation)));
    }

    private boolean afresh(Class<?> type, Predicate<Scene> call) {
        try (Scope brief = Scope.open("afresh")) {
            Scene fresh = brief.ui().call(() -> Scene.of(type, variant, folder));
            return brief.ui().call(() -> call.test(fresh));
        }
    }

    /** Returns whether any of the calls returned. */
    private boolean vary(Class<?> type, Executable member) {
        // What a class inherits is painted often enough by the frame clock.
        boolean renders = member.getDeclaringClass() == type && member.getParameterCount() > 0 && isVisible(type);
        boolean returned = false;
        for (Calls.Variation variation : onUi(type, () -> calls.variations(member, scene))) {
            returned |= onUi(type, () -> {
                boolean result = calls.attempt(member, scene.target(), scene, variation);
                if (result && renders) {
                    scene.render();
                }
                return result;
            });
        }
        return returned;
    }

    private void expectRefusals(Class<?> type, Executable member) {
        // A Java subclass's own methods are not the binding's.
        if (member.getName().equals("close") || Modifier.isAbstract(member.getModifiers()) || variant > 0) {
            return;
        }
        Supplier<Optional<Object[]>> ordinary = () -> calls.valuesFor(member, scene, Calls.Variation.ORDINARY);
        Object[] values = onUi(type, ordinary).orElseGet(() -> {
            newScene(type);
            return onUi(type, ordinary).orElseThrow(() -> new AssertionError("No arguments for " + member));
        });
        if (Subjects.needsUiThread(member)) {
            calls.expect(WrongThreadException.class, member, scene.target(), values);
        }
        if (Subjects.needsObject(member)) {
            NativeObject dead = destroyed(type);
            if (!dead.isDestroyed()) {
                new UiDriver(scope).waitUntil(dead + " has ended with its scope", dead::isDestroyed);
            }
            scope.ui().run(() -> calls.expect(DestroyedObjectException.class, member, dead, values));
        }
    }

    /** Each is a task of its own, so that the event loop runs in between. */
    private <T> T onUi(Class<?> type, Supplier<T> task) {
        if (!scene.isIntact()) {
            newScene(type);
        }
        return scope.ui().call(task);
    }

    private void newScene(Class<?> type) {
        remark("a new scene");
        scope.close();
        scope = Scope.open(type.getSimpleName());
        scene = scope.ui().call(() -> Scene.of(type, variant, folder));
    }

    private NativeObject destroyed(Class<?> type) {
        if (!destroyed.containsKey(type)) {
            try (Scope brief = Scope.open("destroyed")) {
                destroyed.put(
                        type, brief.ui().call(() -> Scene.of(type, 0, folder).target()));
            }
        }
        return destroyed.get(type);
    }

    private static boolean isVisible(Class<?> type) {
        return Stream.of(
                        Window.class,
                        Sizer.class,
                        SizerItem.class,
                        AuiManager.class,
                        DataViewColumn.class,
                        DataViewModel.class,
                        GridTableBase.class)
                .anyMatch(visible -> visible.isAssignableFrom(type));
    }
}
