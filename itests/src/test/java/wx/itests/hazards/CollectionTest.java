package wx.itests.hazards;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.gdi.Bitmap;
import wx.gdi.Font;
import wx.itests.support.InChildJvm;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.Button;
import wx.widgets.Frame;
import wx.widgets.PaintDC;
import wx.widgets.Panel;

@WxTest
@ExtendWith(InChildJvm.class)
class CollectionTest {
    @Test
    void fontsAndBitmapsDroppedWhilePaintingAreAllFreed(Ui ui, UiDriver driver, Scope scope) {
        var dropped = new AtomicInteger();
        ui.run(() -> {
            var frame = new Frame(null, "Painting");
            var panel = new Panel(frame);
            panel.onPaint(e -> {
                var dc = new PaintDC(panel);
                for (int i = 0; i < 1250 && dropped.get() < 50_000; i++) {
                    dc.setFont(new Font(8 + i % 10));
                    dc.drawBitmap(new Bitmap(4, 4), i % 100, 0);
                    dropped.addAndGet(2);
                }
                System.gc();
                ui.post(panel::refresh);
            });
            frame.show();
        });
        driver.waitUntil("all are made", () -> dropped.get() == 50_000);

        driver.waitUntil("all are freed", () -> {
            System.gc();
            return !scope.liveObjects().containsKey("Font")
                    && !scope.liveObjects().containsKey("Bitmap");
        });
    }

    @Test
    void onlyTheUiThreadFreesWhatIsCollected(Ui ui, UiDriver driver, Scope scope) throws Exception {
        var made = new CountDownLatch(1);
        var resume = new Semaphore(0);
        ui.post(() -> {
            for (int i = 0; i < 100; i++) {
                new Font(10).getPointSize();
            }
            made.countDown();
            resume.acquireUninterruptibly();
        });
        made.await();
        for (int i = 0; i < 5; i++) {
            System.gc();
            Thread.sleep(20);
        }
        var whileBusy = scope.liveObjects();

        resume.release();

        assertThat(whileBusy).containsEntry("Font", 100);
        driver.waitUntil("the fonts are freed", () -> scope.liveObjects().isEmpty());
    }

    @Test
    void handlersAndWindowsThatNothingRefersToStillGetEveryEvent(Ui ui, UiDriver driver) {
        var clicks = new AtomicInteger();
        ui.run(() -> {
            var frame = new Frame(null, "Unreferenced");
            new Button(frame, "Count").onClick(e -> clicks.incrementAndGet());
            frame.show();
        });
        for (int i = 1; i <= 5; i++) {
            int expected = i;
            System.gc();
            driver.click(driver.find(Button.class, "Count"));
            driver.waitUntil("click " + i + " arrives", () -> clicks.get() == expected);
        }
    }
}
