package wx.examples.snippets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import wx.core.DestroyedObjectException;
import wx.core.Event;
import wx.core.Ui;
import wx.core.WrongThreadException;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.Frame;
import wx.widgets.Panel;
import wx.widgets.data.ListCtrl;

/** The code of docs/threads.md, and what that page says of it. */
@WxTest
class ThreadsAndLifetimesTest {
    @Test
    void onlyTheUiThreadCallsWidgets(Ui ui) {
        Frame frame = ui.call(() -> new Frame(null, "Draft"));
        ui.post(() -> frame.setTitle("Final"));
        String title = ui.call(frame::getTitle);

        assertThat(title).isEqualTo("Final");
        assertThatThrownBy(frame::getTitle).isInstanceOf(WrongThreadException.class);
    }

    @Test
    void aFutureEndsOnTheUiThread(Ui ui) {
        Frame frame = ui.call(() -> new Frame(null, ""));

        CompletableFuture<Void> shown = CompletableFuture.supplyAsync(() -> "Found on another thread")
                .thenAcceptAsync(frame::setTitle, ui.executor());

        shown.join();
        assertThat(ui.call(frame::getTitle)).isEqualTo("Found on another thread");
    }

    @Test
    void aChangeThatAHandlerCannotMakeWaitsUntilTheControlHasSettled(Ui ui, UiDriver driver) {
        ListCtrl filled = ui.call(() -> {
            var list = new ListCtrl(new Frame(null, ""), ListCtrl.LC_LIST);
            list.insertItem(0, "Only");
            list.onItemSelected(event -> list.whenSettled(list::deleteAllItems));
            list.select(0);
            return list;
        });

        driver.waitUntil("the list is empty", filled::isEmpty);
    }

    @Test
    void aChildGoesWithItsParent(Ui ui) {
        ui.run(() -> {
            var panel = new Panel(new Frame(null, ""));
            var button = new Button(panel, "OK");
            panel.destroy();

            assertThat(button.isDestroyed()).isTrue();
            assertThatThrownBy(button::getLabel).isInstanceOf(DestroyedObjectException.class);
        });
    }

    @Test
    void anEventIsOnlyBorrowed(Ui ui, UiDriver driver) {
        List<Event> kept = new CopyOnWriteArrayList<>();
        ui.run(() -> {
            var frame = new Frame(null, "");
            new Button(frame, "OK").onClick(kept::add);
            frame.show();
        });

        driver.click(driver.find(Button.class));

        driver.waitUntil("it is handled", () -> !kept.isEmpty());
        assertThatThrownBy(() -> ui.run(kept.get(0)::skip)).isInstanceOf(DestroyedObjectException.class);
    }
}
