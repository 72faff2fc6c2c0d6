package wx.itests.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import wx.core.Application;
import wx.core.Ids;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.dialogs.ProgressDialog;
import wx.gdi.Point;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Dialog;
import wx.widgets.Frame;
import wx.widgets.KeyEvent;
import wx.widgets.Menu;

/** When posted tasks start. */
@WxTest
class TasksTest {
    @Test
    void aBurstOfUpdatesToAProgressDialogRunsOneAfterAnother(Ui ui) {
        int count = 400;
        var progress = ui.call(() -> new ProgressDialog(null, "Copy", "", count + 1, ProgressDialog.PD_APP_MODAL));
        List<Integer> ended = new ArrayList<>();

        ui.run(() -> IntStream.range(0, count)
                .forEach(file -> ui.post(() -> {
                    progress.update(file);
                    ended.add(file);
                })));

        assertThat(ui.call(() -> List.copyOf(ended)))
                .isEqualTo(IntStream.range(0, count).boxed().toList());
    }

    @Test
    void noneIsLostWhenOneThrows(Ui ui, UiDriver driver) {
        List<String> ran = new CopyOnWriteArrayList<>();

        ui.run(() -> {
            ui.post(() -> {
                throw new StackOverflowError();
            });
            ui.post(() -> ran.add("next"));
        });

        assertThat(ui.call(() -> ran)).containsExactly("next");
        assertThat(driver.takeFailures()).hasSize(1);
    }

    @Test
    void aTaskThatWasHeldByAYieldRunsUnderTheDialogThatFollows(Scope scope, Ui ui) {
        Application application = scope.application();
        var wasModal = new AtomicBoolean();
        var answer = new CompletableFuture<Integer>();

        ui.post(() -> {
            var dialog = new Dialog(null, "Question");
            ui.post(() -> {
                wasModal.set(dialog.isModal());
                dialog.endModal(Ids.YES);
            });
            application.yieldToEvents();
            answer.complete(dialog.showModal());
        });

        assertThat(answer).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(Ids.YES);
        assertThat(wasModal).isTrue();
    }

    @Test
    void tasksRunUnderAMenuThatATaskShows(Ui ui, UiDriver driver) {
        var open = new AtomicBoolean();
        Frame frame = ui.call(() -> new Frame(null, "Menu"));
        ui.run(frame::show);
        driver.click(frame);

        ui.post(() -> {
            var menu = new Menu();
            menu.append(Ids.COPY, "Copy");
            open.set(true);
            frame.popupMenu(menu, new Point(5, 5));
            open.set(false);
        });

        assertThat(ui.call(open::get)).isTrue();
        driver.waitForIdle();
        driver.pressKey(KeyEvent.KEY_ESCAPE, 0);
        driver.waitUntil("the menu has closed", () -> !open.get());
    }

    @Test
    void aBundleStopsWhileItsTaskYields(Ui ui, UiDriver driver) {
        Scope other = Scope.open("yielding");
        Application application = other.application();
        Frame frame = other.ui().call(() -> new Frame(null, "Work"));
        var begun = new CompletableFuture<Boolean>();
        other.ui().post(() -> {
            begun.complete(true);
            while (!frame.isDestroyed()) {
                application.yieldToEvents();
            }
        });
        begun.join();

        other.close();

        driver.waitUntil("the frame is gone", frame::isDestroyed);
    }

    @Test
    void idleTimeFollowsATaskThatRanWhileAHandlerYielded(Ui ui, UiDriver driver) {
        var progress = ui.call(() -> new ProgressDialog(null, "Copy", "", 9, 0));
        var frame = ui.call(() -> new Frame(null, "Test"));
        ui.run(progress::hide);
        driver.waitForIdle();
        var hasYielded = new AtomicBoolean();
        var later = new CompletableFuture<Void>();

        ui.run(() -> frame.onIdle(event -> {
            if (!hasYielded.getAndSet(true)) {
                ui.post(() -> frame.onIdle(next -> later.complete(null)));
                progress.update(0);
            }
        }));

        assertThat(later).succeedsWithin(Duration.ofSeconds(20));
    }
}
