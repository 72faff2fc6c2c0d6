package wx.itests.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.options;
import static org.ops4j.pax.exam.CoreOptions.systemPackage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.inject.Inject;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import wx.core.Ids;
import wx.core.Ui;
import wx.core.ext.Scope;
import wx.dialogs.FileDialog;
import wx.dialogs.FindReplaceDialog;
import wx.dialogs.MessageDialog;
import wx.gdi.Point;
import wx.itests.support.Containers;
import wx.itests.support.Distribution;
import wx.testing.UiDriver;
import wx.widgets.Button;
import wx.widgets.KeyEvent;
import wx.widgets.StaticText;
import wx.widgets.TextCtrl;
import wx.widgets.Window;
import wx.widgets.data.TreeCtrl;
import wx.widgets.stc.StyledTextCtrl;
import wx.workbench.Workbench;

/** The notepad's three plug-ins in the workbench, with real input. As an example, it runs in one framework only. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class NotepadInFelix {
    @Inject
    BundleContext context;

    @Inject
    Ui ui;

    @Inject
    Workbench workbench;

    private final List<Throwable> failures = new CopyOnWriteArrayList<>();
    private UiDriver driver;
    private Path folder;

    @Configuration
    public Option[] configuration() throws IOException {
        Path files = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "notepad");
        return options(
                Containers.with(
                        "org.apache.felix.log", "wx.gdi", "wx.widgets", "wx.dialogs", "wx.resources", "wx.workbench"),
                systemPackage("org.junit.jupiter.api.extension;version=5.99"),
                bundle(Distribution.HOME.resolve("lib/wx.testing.jar").toUri().toString()),
                frameworkProperty("notepad.folder").value(files.toString()),
                frameworkProperty("notepad.drafts")
                        .value(files.resolve(".drafts").toString()));
    }

    @Before
    public void startThePlugins() throws Exception {
        driver = new UiDriver(Scope.of(context.getBundle()));
        folder = Path.of(context.getProperty("notepad.folder"));
        Files.write(folder.resolve("binary"), new byte[] {0, 1, 2, 3, 0});
        Files.writeString(folder.resolve("R&D.txt"), "\uFEFFone two\r\n😀 three", StandardCharsets.UTF_16LE);
        for (String name : List.of("editor", "wordcount", "filetree")) {
            start(name);
        }
    }

    @After
    public void stopThePlugins() throws Exception {
        for (String name : List.of("editor", "wordcount", "filetree")) {
            plugin(name).stop();
        }
        assertThat(failures).isEmpty();
    }

    @Test
    public void itOpensFindsSavesAndPrints() throws Exception {
        openFromTree("binary");
        expectMessage("binary: it is not a text file", Ids.OK);
        openFromTree("R&D.txt");
        expectLabel("document", "R&D.txt, UTF-16LE with a byte-order mark");

        driver.pickMenuItem(workbench.frame(), "Search", "Find…");
        FindReplaceDialog find = driver.find(FindReplaceDialog.class);
        driver.type(driver.findAll(find, TextCtrl.class).get(0), "THREE\n");
        StyledTextCtrl text = text();
        driver.waitUntil("the word is found", () -> text.getSelectedText().equals("three"));
        driver.click(driver.find(Button.class, "Cancel"));

        driver.type(text, "\nfour");
        driver.pressKey('S', KeyEvent.MOD_CONTROL);
        expectLabel("document", "R&D.txt, UTF-16");
        Path file = folder.resolve("R&D.txt");
        assertThat(Files.readString(file, StandardCharsets.UTF_16LE)).isEqualTo("\uFEFFone two\r\n😀 three\r\nfour");

        driver.type("teen");
        driver.waitUntil("typing goes on after saving", () -> text.getText().endsWith("fourteen"));

        driver.pickMenuItem(workbench.frame(), "File", "Print to PostScript…");
        acceptSuggestedFile();
        Path printed = folder.resolve("R&D.txt.ps");
        driver.waitUntil("it is printed", () -> Files.exists(printed));
        assertThat(Files.readString(printed)).startsWith("%!PS").contains("(one two)", "(fourteen)");

        Files.writeString(file, "theirs");
        driver.pickMenuItem(workbench.frame(), "File", "Save");
        expectMessage("Another program has changed", Ids.CANCEL);
        assertThat(Files.readString(file)).isEqualTo("theirs");

        driver.pickMenuItem(workbench.frame(), "File", "New");
        expectMessage("Save the changes to R&D.txt?", Ids.YES);
        expectMessage("Another program has changed", Ids.OK);
        expectLabel("document", "Untitled, UTF-8");
        assertThat(Files.readString(file, StandardCharsets.UTF_16LE)).endsWith("fourteen");
    }

    @Test
    public void itOpensThroughItsChooserAndAsksBeforeChangingTheEncoding() throws Exception {
        Path file = Files.writeString(folder.resolve("legacy.txt"), "café", StandardCharsets.ISO_8859_1);
        driver.click(text());
        driver.pressKey('O', KeyEvent.MOD_CONTROL);
        FileDialog chooser = (FileDialog) driver.findModalDialog();
        assertThat(ui.call(chooser::getTitle)).isEqualTo("Open");
        ui.run(() -> chooser.setPath(file));
        acceptSuggestedFile();
        expectLabel("document", "legacy.txt");

        StyledTextCtrl text = text();
        ui.run(() -> text.appendText(" 😀"));
        driver.pickMenuItem(workbench.frame(), "File", "Save");
        expectMessage("Save as UTF-8?", Ids.OK);

        expectLabel("document", "legacy.txt, UTF-8");
        assertThat(Files.readString(file)).isEqualTo("café 😀");
    }

    @Test
    public void itAsksBeforeLosingText() throws Exception {
        driver.type(text(), "precious");

        openFromTree("R&D.txt");
        expectMessage("Save the changes to Untitled?", Ids.CANCEL);
        ui.post(workbench.frame()::close);
        expectMessage("Save the changes to Untitled?", Ids.CANCEL);
        assertThat(ui.call(text()::getText)).isEqualTo("precious");

        driver.pickMenuItem(workbench.frame(), "File", "New");
        expectMessage("Save the changes to Untitled?", Ids.NO);
        expectLabel("word count", "Words: 0 ");
    }

    @Test
    public void eachPluginStopsAndStartsWhileTheOthersRun() throws Exception {
        driver.type(text(), "not saved");
        expectLabel("word count", "Words: 2 ");

        stop("wordcount", driver.find(StaticText.class, "word count"));
        stop("filetree", driver.find(TreeCtrl.class));
        driver.type(text(), " yet");
        start("wordcount");
        start("filetree");
        expectLabel("word count", "Words: 3 ");

        stop("editor", driver.find(TreeCtrl.class));
        driver.waitUntil(
                "the word count has let go of the editor",
                () -> Scope.of(plugin("wordcount")).liveObjects().keySet().stream()
                        .noneMatch(type -> type.contains("Timer")));
        start("editor");
        expectLabel("document", "Untitled (unsaved)");
        assertThat(ui.call(text()::getText)).isEqualTo("not saved yet");
        expectLabel("word count", "Words: 3 ");
        driver.screenshot(workbench.frame(), Path.of("target/notepad.png"));

        openFromTree("R&D.txt");
        expectMessage("Save the changes to Untitled?", Ids.NO);
        expectLabel("word count", "Words: 4 ");
        assertThat(folder.resolve(".drafts").toFile().list()).isEmpty();
    }

    private Bundle plugin(String name) {
        try {
            return context.installBundle(Path.of("../examples/notepad/target/plugins/notepad." + name + ".jar")
                    .toUri()
                    .toString());
        } catch (BundleException e) {
            throw new AssertionError(e);
        }
    }

    private void start(String name) throws Exception {
        plugin(name).start();
        Scope.of(plugin(name)).onFailure(failures::add);
    }

    private void stop(String name, Window thatGoes) throws Exception {
        Scope scope = Scope.of(plugin(name));
        plugin(name).stop();
        driver.waitUntil(
                name + " has left nothing",
                () -> thatGoes.isDestroyed() && scope.liveObjects().isEmpty());
    }

    private StyledTextCtrl text() {
        return driver.find(StyledTextCtrl.class);
    }

    private void openFromTree(String name) {
        TreeCtrl tree = driver.find(TreeCtrl.class);
        driver.waitForIdle();
        Point place = ui.call(() -> tree.getItemChildren(tree.getRootItem().orElseThrow()).stream()
                .filter(item -> tree.getItemText(item).equals(name))
                .map(item -> tree.getBoundingRect(item, true).centre())
                .findFirst()
                .orElseThrow());
        driver.doubleClick(tree, place);
    }

    private void acceptSuggestedFile() {
        FileDialog dialog = (FileDialog) driver.findModalDialog();
        driver.waitUntil("a file is suggested", () -> dialog.getPath().isPresent());
        driver.answerDialog(Ids.OK);
    }

    private void expectLabel(String name, String start) {
        StaticText label = driver.find(StaticText.class, name);
        driver.waitUntil(name + " is " + start, () -> label.getLabelText().startsWith(start));
    }

    private void expectMessage(String part, int answer) {
        MessageDialog dialog = (MessageDialog) driver.findModalDialog();
        assertThat(ui.call(dialog::getMessage)).contains(part);
        driver.answerDialog(answer);
        driver.waitUntil("the message is gone", dialog::isDestroyed);
    }
}
