package wx.testing;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import wx.core.Ui;
import wx.core.ext.ObjectRegistry;
import wx.core.ext.Scope;

/** What {@link WxTest} does. */
final class WxExtension implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(WxExtension.class);

    private record Fixture(Scope scope, UiDriver driver, int objectsBefore) {}

    @Override
    public void beforeEach(ExtensionContext context) {
        VirtualDisplay.ensureDisplay();
        Scope scope = Scope.open(context.getDisplayName());
        var fixture = new Fixture(
                scope, new UiDriver(scope), ObjectRegistry.instance().size());
        context.getStore(NAMESPACE).put(Fixture.class, fixture);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Fixture fixture = context.getStore(NAMESPACE).remove(Fixture.class, Fixture.class);
        if (fixture == null) {
            return;
        }
        fixture.scope().close();
        try (Scope observer = Scope.open("leak check")) {
            new UiDriver(observer)
                    .waitUntil(
                            "all native objects of the test are gone; some belong to no scope, or to one left open",
                            () -> ObjectRegistry.instance().size() <= fixture.objectsBefore());
        } catch (AssertionError leak) {
            fixture.driver().takeFailures().forEach(leak::addSuppressed);
            throw leak;
        }
        List<Throwable> failures = fixture.driver().takeFailures();
        if (!failures.isEmpty()) {
            var error = new AssertionError("A handler or task of the test threw " + failures.get(0), failures.get(0));
            failures.stream().skip(1).forEach(error::addSuppressed);
            throw error;
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return Set.of(Ui.class, UiDriver.class, Scope.class)
                .contains(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Fixture fixture = context.getStore(NAMESPACE).get(Fixture.class, Fixture.class);
        Class<?> type = parameter.getParameter().getType();
        if (fixture == null) {
            throw new IllegalStateException(
                    "Each test has its own " + type.getSimpleName() + ", so take it in the test or in @BeforeEach");
        }
        return type == Ui.class ? fixture.scope().ui() : type == Scope.class ? fixture.scope() : fixture.driver();
    }
}
