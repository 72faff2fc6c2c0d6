package wx.itests.sweep;

import java.lang.reflect.Executable;
import java.nio.file.Path;
import wx.core.ext.Scope;
import wx.itests.support.Journal;
import wx.widgets.Frame;

/** Calls a method of a service on the UI thread, on another, and after its caller has stopped. */
record ServiceSweep(Calls calls, Path folder) {
    void sweep(Class<?> type, Executable member) {
        boolean returned = false;
        Object service;
        Object[] ordinary;
        try (Scope scope = Scope.open(type.getSimpleName())) {
            Scene scene = scope.ui().call(() -> Scene.of(Frame.class, 0, folder));
            service = Service.of(type).maker().apply(scope);
            for (Calls.Variation variation : scope.ui().call(() -> calls.variations(member, scene))) {
                returned |= scope.ui().call(() -> calls.attempt(member, service, scene, variation));
                returned |= scope.ui()
                        .call(() -> calls.valuesFor(member, scene, variation))
                        .map(values -> calls.attempt(member, service, values))
                        .orElse(false);
            }
            returned |= scope.ui().call(() -> calls.attemptGoodCall(member, service, Scene.of(Frame.class, 0, folder)));
            // The edge arguments may have destroyed the first scene.
            ordinary = scope.ui()
                    .call(() -> calls.valuesFor(member, Scene.of(Frame.class, 0, folder), Calls.Variation.ORDINARY))
                    .orElseThrow(() -> new AssertionError("No arguments for " + member));
        }
        calls.attempt(member, service, ordinary);
        calls.journal().write(Journal.SWEPT, returned + " " + member);
    }
}
