package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.Frame;

/** Runs tests that ought to fail, and reads why they do. */
class WxExtensionTest {
    private static final String PATIENCE = "wx.testing.patience";
    private static final String NESTED = "wx.itests.nested";

    @WxTest
    @EnabledIfSystemProperty(named = NESTED, matches = "true")
    static class Samples {
        static Scope leftOpen;

        @Test
        void tidy(Ui ui) {
            assertThat(ui.call(() -> new Frame(null, "Goes with the scope").show()))
                    .isTrue();
        }

        @Test
        void leaks() {
            leftOpen = Scope.open("left open");
            leftOpen.ui().run(() -> new Frame(null, "Leak"));
        }

        @Test
        void throwsInATask(Ui ui, UiDriver driver) {
            ui.post(() -> {
                throw new ArithmeticException("from a task");
            });
            driver.waitForIdle();
        }

        @Test
        void looksInVain(UiDriver driver) {
            driver.find(Button.class, "Missing");
        }
    }

    @Test
    void whatATestMakesInItsScopeIsNoLeak() {
        assertThat(run("tidy", Ui.class).getTestsSucceededCount()).isOne();
    }

    @Test
    void anObjectThatOutlivesTheTestFailsIt() {
        try {
            assertThat(failureOf(run("leaks"))).hasMessageContaining("native objects");
        } finally {
            Samples.leftOpen.close();
        }
    }

    @Test
    void whatATaskThrowsFailsTheTest() {
        assertThat(failureOf(run("throwsInATask", Ui.class, UiDriver.class))).hasRootCauseMessage("from a task");
    }

    @Test
    void theDriverSaysWhatItDidNotFind() {
        assertThat(failureOf(run("looksInVain", UiDriver.class))).hasMessageContaining("Button \"Missing\"");
    }

    private static Throwable failureOf(TestExecutionSummary summary) {
        assertThat(summary.getFailures()).hasSize(1);
        return summary.getFailures().get(0).getException();
    }

    private static TestExecutionSummary run(String method, Class<?>... parameters) {
        var listener = new SummaryGeneratingListener();
        System.setProperty(NESTED, "true");
        System.setProperty(PATIENCE, "1");
        try {
            var request = LauncherDiscoveryRequestBuilder.request()
                    .selectors(DiscoverySelectors.selectMethod(Samples.class, method, parameters));
            LauncherFactory.create().execute(request.build(), listener);
            return listener.getSummary();
        } finally {
            System.clearProperty(NESTED);
            System.clearProperty(PATIENCE);
        }
    }
}
