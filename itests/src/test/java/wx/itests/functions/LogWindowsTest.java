package wx.itests.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import wx.core.Ui;
import wx.core.WxAssertionException;
import wx.core.ext.Scope;
import wx.itests.support.Xrc;
import wx.log.Log;
import wx.log.LogLevel;
import wx.log.LogRecord;
import wx.log.internal.ScopedChecks;
import wx.log.internal.ScopedLog;
import wx.resources.ResourceTable;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Frame;
import wx.widgets.StaticText;
import wx.widgets.TopLevelWindow;

/** The parts of the log family that need a UI. */
@WxTest
class LogWindowsTest {
    @Test
    void statusMessagesReachTheStatusBar(Scope scope, Ui ui) {
        Log log = new ScopedLog(scope);
        Frame bare = ui.call(() -> new Frame(null, "Bare"));
        Frame first = frameWithStatusBar(ui);
        Frame second = frameWithStatusBar(ui);
        log.status("100% %s");
        log.status(second, "%d files", 3);
        log.status(bare, "nowhere");
        assertThat(ui.call(() -> Stream.of(first, second)
                        .map(frame -> frame.getStatusBar().getStatusText())
                        .toList()))
                .containsExactly("100% %s", "3 files");
    }

    @Test
    void whatAResourceFactoryLogsIsNoProblemOfTheResource(Scope scope) {
        Log log = new ScopedLog(scope);
        List<String> logged = new CopyOnWriteArrayList<>();
        log.addTarget(record -> logged.add(record.message()));
        ResourceTable table = Xrc.tableOf(scope, "<object class='wxDialog' name='d'><object class='Noisy'/></object>");
        table.registerClass("Noisy", node -> {
            log.warning("from the factory");
            return new StaticText(node.parent(), "Noisy");
        });

        assertThat(table.loadDialog(null, "d").problems()).isEmpty();

        assertThat(logged).containsExactly("from the factory");
    }

    @Test
    void nothingPopsUpUnlessAskedAndTheDialogEndsWithItsBundle(Ui ui, UiDriver driver) {
        try (Scope bundle = Scope.open("noisy")) {
            Log log = new ScopedLog(bundle);
            log.error("quiet");
            driver.waitForIdle();
            assertThat(ui.call(TopLevelWindow::all)).isEmpty();

            log.showInDialog();
            bundle.ui().run(() -> {
                log.warning("first");
                log.error("100% broken");
            });
            driver.find(StaticText.class, "100% broken");
        }
        driver.waitUntil("the dialog is gone", () -> TopLevelWindow.all().isEmpty());
    }

    @Test
    void aSingleMessagesBoxEndsWithItsBundle(Ui ui, UiDriver driver) {
        Frame frame = frameWithStatusBar(ui);
        ui.run(frame::show);
        try (Scope bundle = Scope.open("noisy")) {
            Log log = new ScopedLog(bundle);
            log.showInDialog();
            log.error("alone");
            driver.waitUntil("the box is modal", () -> insideLogDialog());
        }
        driver.waitUntil("the box has ended", () -> !insideLogDialog());
    }

    @Test
    void wxsOwnMessagesReachTargetsUnderTheCallersName(Scope scope) {
        Log log = new ScopedLog(scope);
        List<LogRecord> records = new CopyOnWriteArrayList<>();
        log.addTarget(records::add);
        log.addTraceMask("mousecapture");
        scope.ui().run(() -> {
            var frame = new Frame(null, "Traced");
            frame.show();
            frame.captureMouse();
            frame.releaseMouse();
        });
        assertThat(records).anySatisfy(record -> {
            assertThat(record.level()).isEqualTo(LogLevel.TRACE);
            assertThat(record.source()).isEqualTo(scope.name());
            assertThat(record.message()).contains("CaptureMouse");
        });
    }

    @Test
    void wxsAssertionsThrowUnlessAHandlerTakesThem(Scope scope, Ui ui) {
        Runnable resumeWithoutPause = () -> new wx.system.StopWatch().resume();
        assertThatThrownBy(() -> ui.run(resumeWithoutPause)).isInstanceOf(WxAssertionException.class);
        List<WxAssertionException> taken = new ArrayList<>();
        new ScopedChecks(scope).onAssert(taken::add);
        ui.run(resumeWithoutPause);
        assertThat(taken).singleElement().asString().contains("StopWatch.resume");
    }

    /** A task that runs while a dialog is modal has the call that shows it on its stack. */
    private static boolean insideLogDialog() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("showDialog")));
    }

    private static Frame frameWithStatusBar(Ui ui) {
        return ui.call(() -> {
            var frame = new Frame(null, "Status");
            frame.createStatusBar();
            return frame;
        });
    }
}
