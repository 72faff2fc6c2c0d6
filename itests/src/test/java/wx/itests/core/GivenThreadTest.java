package wx.itests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.condition.JRE.JAVA_21;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.core.WrongThreadException;
import wx.core.WxUnavailableException;
import wx.core.ext.Scope;
import wx.itests.support.Child;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.Frame;

@WxTest
class GivenThreadTest {
    @Test
    void wxRunsOnTheMainThreadThatItIsGiven(@TempDir Path folder) throws Exception {
        Child.Result result = Child.jvm(
                        GivenThreadTest.class, folder.resolve("no-display").toString())
                .run();

        assertThat(result.exitCode()).as(result.err()).isZero();
        assertThat(result.out().lines()).containsExactly("task on main", "handler on main");
    }

    @Test
    void aRunningUiKeepsItsThread(Ui ui) {
        ui.run(() -> {});

        assertRefusedOn(task -> new Thread(task).start(), "has its thread already");
    }

    @Test
    @EnabledForJreRange(min = JAVA_21)
    void aVirtualThreadIsRefused() throws ReflectiveOperationException {
        var virtual = (Executor)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);

        assertRefusedOn(virtual, "virtual thread");
    }

    /** On another thread, which would be lost if the call were accepted. */
    private static void assertRefusedOn(Executor thread, String reason) {
        assertThat(CompletableFuture.runAsync(() -> Ui.takeOverCurrentThread(() -> {}), thread))
                .failsWithin(20, TimeUnit.SECONDS)
                .withThrowableThat()
                .withCauseInstanceOf(IllegalStateException.class)
                .withMessageContaining(reason);
    }

    public static void main(String[] arguments) {
        Thread main = Thread.currentThread();
        Scope scope = Scope.open("program");
        // The thread has been in native code before, as any other.
        scope.application().newId();
        Ui.takeOverCurrentThread(() -> {
            try {
                main.interrupt();
                assertRefusedOn(task -> new Thread(task).start(), "has its thread already");
                if (!OS.WINDOWS.isCurrentOs()) {
                    failToStart(scope.ui(), arguments[0]);
                }
                clickAButton(scope);
                System.exit(0);
            } catch (Throwable failure) {
                failure.printStackTrace();
                System.exit(1);
            }
        });
    }

    private static void failToStart(Ui ui, String missingDisplay) {
        System.setProperty("wx.display", missingDisplay);
        assertThatThrownBy(() -> ui.run(() -> {})).isInstanceOf(WxUnavailableException.class);
        System.clearProperty("wx.display");
    }

    private static void clickAButton(Scope scope) {
        var handlersThread = new AtomicReference<Thread>();
        Button button = scope.ui().call(() -> {
            System.out.println("task on " + Thread.currentThread().getName());
            var frame = new Frame(null, "Given");
            var made = new Button(frame, "Click");
            made.onClick(event -> handlersThread.set(Thread.currentThread()));
            frame.show();
            return made;
        });
        assertThatThrownBy(button::getLabel).isInstanceOf(WrongThreadException.class);

        var driver = new UiDriver(scope);
        driver.click(button);
        driver.waitUntil("the click arrives", () -> handlersThread.get() != null);
        System.out.println("handler on " + handlersThread.get().getName());
    }
}
