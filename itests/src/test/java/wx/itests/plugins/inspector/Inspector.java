package wx.itests.plugins.inspector;

import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wx.core.Ui;
import wx.core.ext.ObjectRegistry;
import wx.gdi.Font;
import wx.widgets.Frame;
import wx.widgets.TopLevelWindow;

/** Has a frame, answers a test's questions about wx, and runs its tasks on the UI thread. */
@Component(immediate = true, property = "test=inspector")
public final class Inspector implements Function<String, String>, Executor {
    private final Ui ui;
    private String failure = "";

    @Activate
    public Inspector(@Reference Ui ui) {
        this.ui = ui;
        try {
            ui.run(() -> new Frame(null, "Host").show());
        } catch (RuntimeException e) {
            failure = e.toString();
        }
    }

    @Override
    public String apply(String question) {
        return switch (question) {
            case "failure" -> failure;
            case "objects" -> String.valueOf(ui.call(ObjectRegistry.instance()::size));
            case "titles" ->
                ui.call(() -> TopLevelWindow.all().stream()
                        .filter(TopLevelWindow::isShown)
                        .map(TopLevelWindow::getTitle)
                        .sorted()
                        .collect(Collectors.joining(",")));
            case "native message" -> ui.call(Inspector::complaintOfGdi);
            default -> throw new IllegalArgumentException(question);
        };
    }

    private static String complaintOfGdi() {
        try (var font = new Font(0)) {
            return "none for " + font;
        } catch (IllegalArgumentException e) {
            return e.getMessage();
        }
    }

    @Override
    public void execute(Runnable task) {
        ui.post(task);
    }
}
