package wx.itests.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.options;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;
import wx.core.CommandEvent;
import wx.core.Ui;
import wx.itests.plugins.view.Notes;
import wx.itests.support.Containers;
import wx.itests.support.Waiting;
import wx.widgets.Button;
import wx.widgets.Notebook;
import wx.widgets.TextCtrl;
import wx.widgets.Window;
import wx.widgets.data.ListCtrl;
import wx.workbench.View;
import wx.workbench.Workbench;

@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class WorkbenchIT {
    @Inject
    BundleContext context;

    @Inject
    Ui ui;

    @Inject
    Workbench workbench;

    @Configuration
    public Option[] configuration() throws IOException {
        Path file = Files.writeString(Path.of("target/workbench.xrc"), """
                <resource><object class="wxDialog" name="d">
                <style>wxODD</style><object class="wxButton" name="inside"/></object></resource>""");
        return options(
                Containers.with(
                        "org.apache.felix.log", "wx.gdi", "wx.widgets", "wx.dialogs", "wx.resources", "wx.workbench"),
                Containers.plugin(Notes.class),
                // On Equinox, a remembered service event keeps the service's class.
                frameworkProperty("org.apache.felix.log.maxSize").value("0"),
                frameworkProperty("equinox.log.history.max").value("0"),
                frameworkProperty("wx.workbench.open").value(file.toString()));
    }

    @Test
    public void theResourcesViewShowsADialogLiveWithItsProblems() {
        Waiting.until("the dialog is shown", () -> find("inside", Button.class).isPresent());
        ListCtrl problems = find("problems", ListCtrl.class).orElseThrow();
        assertThat(ui.call(() -> problems.getItemText(0, 0) + " " + problems.getItemText(0, 1)))
                .startsWith("2 ")
                .contains("wxODD");
    }

    @Test
    public void theBundlesViewStopsAPluginWhoseTabAndMenuThenGo() throws Exception {
        Bundle plugin = context.installBundle(context.getProperty("wx.itests.plugins.view"));
        plugin.start();
        Waiting.until("the view is made", () -> find("notes", TextCtrl.class).isPresent());
        assertThat(tabsAndMenus()).containsExactly("Bundles", "Resources", "Notes&Co", "File", "View", "Tools");
        var loader = new WeakReference<>(plugin.adapt(BundleWiring.class).getClassLoader());

        ListCtrl bundles = find("bundles", ListCtrl.class).orElseThrow();
        Waiting.until(
                "its live object is counted",
                () -> ui.call(() -> lastRow(bundles)).equals("Active 1"));
        ui.run(() -> {
            bundles.select(bundles.getItemCount() - 1);
            tree(bundles.getParent())
                    .filter(window -> window instanceof Button button
                            && button.getLabelText().equals("Stop"))
                    .forEach(stop -> stop.processEvent(new CommandEvent(Button.EVT_BUTTON, stop.getId())));
        });
        Waiting.until("it has stopped", () -> ui.call(() -> lastRow(bundles)).equals("Resolved 0"));
        assertThat(tabsAndMenus()).containsExactly("Bundles", "Resources", "File", "View");

        plugin.uninstall();
        Waiting.untilCollected("the plug-in's class loader", () -> loader.get() == null);
    }

    @Test
    public void onTheUiThreadAViewComesToTheFrontAtOnce() throws Exception {
        Waiting.until(
                "both built-in tabs are there", () -> tabsAndMenus().containsAll(List.of("Bundles", "Resources")));
        Notebook book = find("tabs", Notebook.class).orElseThrow();

        for (var reference : context.getServiceReferences(View.class, null)) {
            View view = context.getService(reference);
            String inFront = ui.call(() -> {
                workbench.show(view);
                return book.getPageText(book.getSelection());
            });
            assertThat(inFront).isEqualTo(view.title());
        }
    }

    private static String lastRow(ListCtrl bundles) {
        int row = bundles.getItemCount() - 1;
        return bundles.getItemText(row, 4) + " " + bundles.getItemText(row, 5);
    }

    private List<String> tabsAndMenus() {
        Notebook book = find("tabs", Notebook.class).orElseThrow();
        return ui.call(() -> {
            var bar = workbench.frame().getMenuBar();
            return Stream.concat(
                            IntStream.range(0, book.getPageCount()).mapToObj(book::getPageText),
                            IntStream.range(0, bar.getMenuCount()).mapToObj(bar::getMenuLabelText))
                    .toList();
        });
    }

    private <W extends Window> Optional<W> find(String name, Class<W> type) {
        return ui.call(() -> tree(workbench.frame())
                .filter(window -> window.getName().equals(name))
                .map(type::cast)
                .findFirst());
    }

    private static Stream<Window> tree(Window window) {
        return Stream.concat(Stream.of(window), window.getChildren().stream().flatMap(WorkbenchIT::tree));
    }
}
