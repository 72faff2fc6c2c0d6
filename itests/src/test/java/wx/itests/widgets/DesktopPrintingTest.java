package wx.itests.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wx.core.ext.Scope;
import wx.gdi.Point;
import wx.gdi.PrintData;
import wx.itests.support.Child;
import wx.testing.UiDriver;
import wx.widgets.KeyEvent;
import wx.widgets.UIActionSimulator;
import wx.widgets.print.Printer;
import wx.widgets.print.Printout;

class DesktopPrintingTest {
    @Test
    void aPageGoesThroughGtkToItsFilePrinter(@TempDir Path home) throws Exception {
        // With this back end alone, GTK does not look for the machine's printers.
        Path settings = Files.createDirectory(home.resolve("gtk-3.0")).resolve("settings.ini");
        Files.writeString(settings, "[Settings]\ngtk-print-backends=file\n");
        Child.Result result = Child.jvm(DesktopPrintingTest.class)
                .env("LC_ALL", "C.UTF-8")
                .env("LANGUAGE", null)
                .env("HOME", home.toString())
                .env("XDG_CONFIG_HOME", home.toString())
                .in(Files.createDirectories(home.resolve("target")).getParent())
                .run();

        assertThat(result.out()).as(result.err()).isEqualTo("true NO_ERROR\n");
        Child.Result text = new Child(List.of("gs", "-q", "-o", "-", "-sDEVICE=txtwrite", "output.pdf"))
                .in(home)
                .run();
        assertThat(text.out()).contains("Page 1, 100% done");
    }

    public static void main(String[] arguments) {
        Scope scope = Scope.open("printing");
        // Queued first: simulated input runs the event loop, and would wait for a dialog that opened in there.
        var outcome = CompletableFuture.supplyAsync(DesktopPrintingTest::print, scope.ui()::post);
        var driver = new UiDriver(scope);
        // GTK's dialog has no wx buttons, and takes keys only once it has listed the printers.
        while (!outcome.isDone()) {
            scope.ui().run(() -> new UIActionSimulator().mouseMove(new Point(200, 200)));
            driver.pressKey('P', KeyEvent.MOD_ALT);
            LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
        }
        System.out.println(outcome.join());
        System.exit(0);
    }

    private static String print() {
        var settings = new PrintData();
        settings.setPrinterName("Print to File");
        var document = new Printout() {
            @Override
            public boolean onPrintPage(int page) {
                getDC().drawText("Page " + page + ", 100% done", 100, 100);
                return true;
            }
        };
        return new Printer(settings).print(Stage.panel(), document) + " " + Printer.getLastError();
    }
}
