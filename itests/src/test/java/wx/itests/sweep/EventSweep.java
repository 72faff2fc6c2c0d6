package wx.itests.sweep;

import java.lang.reflect.Executable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import wx.core.DestroyedObjectException;
import wx.core.Event;
import wx.core.EvtHandler;
import wx.core.WrongThreadException;
import wx.core.ext.Scope;
import wx.itests.support.Journal;
import wx.testing.UiDriver;
import wx.widgets.Frame;
import wx.widgets.Panel;

/** Has wx send an event of a class, and calls its methods in the handler, from another thread, and afterwards. */
record EventSweep(Calls calls, Path folder, long seed) {
    void sweep(Class<?> type) {
        sweep(type, EventSources.of(type));
    }

    private <S extends EvtHandler> void sweep(Class<?> type, EventSources.Source<S> source) {
        try (Scope scope = Scope.open(type.getSimpleName())) {
            var driver = new UiDriver(scope);
            var received = new AtomicReference<Event>();
            Map<Executable, Object[]> ordinary = new HashMap<>();
            S sender = scope.ui().call(() -> {
                var frame = new Frame(null, "Sweep");
                var panel = new Panel(frame);
                S made = source.maker().apply(panel);
                var scene = new Scene(frame, panel, made);
                source.binder().accept(made, event -> {
                    if (received.compareAndSet(null, event)) {
                        calls.varyAll(type, event, scene, seed);
                        Subjects.members(type, seed).stream()
                                .filter(Subjects::needsObject)
                                .forEach(member -> ordinary.put(
                                        member,
                                        calls.valuesFor(member, scene, Calls.Variation.ORDINARY)
                                                .orElseThrow()));
                        CompletableFuture.runAsync(() -> expect(WrongThreadException.class, event, ordinary))
                                .join();
                    }
                });
                scene.show();
                return made;
            });
            source.cause().accept(sender, new EventSources.Hands(scope.ui(), driver));
            driver.waitUntil("wx sends a " + type.getSimpleName(), () -> received.get() != null);
            driver.waitForIdle();
            scope.ui().run(() -> expect(DestroyedObjectException.class, received.get(), ordinary));
            Subjects.ownMembers(type).stream()
                    .filter(member -> !Subjects.needsObject(member))
                    .forEach(member ->
                            scope.ui().run(() -> calls.vary(member, type, Scene.of(Frame.class, 0, folder))));
            driver.takeFailures().forEach(failure -> calls.journal().write(Journal.FAULT, type + ": " + failure));
        }
    }

    private void expect(Class<? extends Throwable> refusal, Event event, Map<Executable, Object[]> ordinary) {
        ordinary.forEach((member, values) -> calls.expect(refusal, member, event, values));
    }
}
