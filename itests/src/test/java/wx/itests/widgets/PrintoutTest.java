package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.core.Ui;
import wx.gdi.DC;
import wx.gdi.Font;
import wx.gdi.PrintData;
import wx.testing.UiDriver;
import wx.testing.WxTest;
import wx.widgets.print.PreviewFrame;
import wx.widgets.print.PrintPreview;
import wx.widgets.print.Printer;
import wx.widgets.print.Printout;

@WxTest
class PrintoutTest {
    private static final class Chapters extends Printout {
        final List<Integer> printed = new ArrayList<>();
        DC kept;

        @Override
        public PageInfo getPageInfo() {
            return new PageInfo(1, 3, 1, 3);
        }

        @Override
        public boolean hasPage(int page) {
            return page <= 3;
        }

        @Override
        public boolean onPrintPage(int page) {
            printed.add(page);
            kept = getDC();
            kept.setFont(new Font(12));
            kept.drawText("Chapter " + page, 100, 100);
            return true;
        }
    }

    @Test
    void pureVirtualsAreAbstractAndWhatWxNeverCallsIsFinal() throws NoSuchMethodException {
        assertThat(Printout.class).isAbstract();
        assertThat(Modifier.isAbstract(
                        Printout.class.getMethod("onPrintPage", int.class).getModifiers()))
                .isTrue();
        assertThat(Modifier.isFinal(
                        Printout.class.getMethod("hasPage", int.class).getModifiers()))
                .isFalse();
        assertThat(Modifier.isFinal(Printout.class.getMethod("getTitle").getModifiers()))
                .isTrue();
    }

    @Test
    void aPrintoutDrawsEachOfItsPages(Ui ui, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("book.ps");
        ui.run(() -> {
            var book = new Chapters();

            new Printer().printToPostScript(book, file);

            assertThat(book.printed).containsExactly(1, 2, 3);
            assertThat(book.kept.isDestroyed()).isTrue();
            assertThatThrownBy(book::getDC).isInstanceOf(IllegalStateException.class);
            assertThatThrownBy(() -> new Printer().printToPostScript(book, folder.resolve("no/book.ps")))
                    .isInstanceOf(UncheckedIOException.class);
        });
        assertThat(Files.readString(file)).startsWith("%!PS").contains("(Chapter 1)", "(Chapter 3)", "%%Page: 3");
    }

    @Test
    void aPreviewShowsThePageThatIsAskedForAndEndsWithItsFrame(Ui ui, UiDriver driver) {
        Chapters book = ui.call(Chapters::new);
        PrintPreview preview = ui.call(() -> new PrintPreview(book, null, new PrintData()));
        PreviewFrame frame = ui.call(() -> new PreviewFrame(preview, null));
        ui.run(frame::show);
        driver.waitUntil("the first page is drawn", () -> book.printed.contains(1));

        ui.run(() -> preview.setCurrentPage(3));
        driver.waitUntil("the last page is drawn", () -> book.printed.contains(3));

        ui.run(frame::destroy);
        driver.waitUntil("all are gone", () -> preview.isDestroyed() && book.isDestroyed());
    }
}
