package wx.workbench.internal;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wx.gdi.Orientation;
import wx.gdi.Size;
import wx.resources.Problem;
import wx.resources.ResourceException;
import wx.resources.ResourceInfo;
import wx.resources.ResourceTable;
import wx.resources.Resources;
import wx.widgets.BoxSizer;
import wx.widgets.Button;
import wx.widgets.Panel;
import wx.widgets.Sizer;
import wx.widgets.SplitterWindow;
import wx.widgets.StaticText;
import wx.widgets.Window;

/** The content of the Resources view: a file's resources, one of them live, and its problems. */
final class ResourcesPanel extends Panel {
    private final Resources resources;
    private final Consumer<String> status;
    private final StaticText fileName;
    private final Button reload;
    private final Table choices;
    private final Table problems;
    private final Preview preview;
    private ResourceTable table;
    private List<ResourceInfo> listed = List.of();
    private List<Problem> fileProblems = List.of();
    private @Nullable Path file;

    ResourcesPanel(Window parent, Resources resources, Consumer<String> status, Runnable askForFile) {
        super(parent);
        this.resources = resources;
        this.status = status;
        this.table = resources.newTable();

        var open = new Button(this, "Open…");
        reload = new Button(this, "&Reload");
        reload.enable(false);
        fileName = new StaticText(
                this, "Open an XRC or WXR file", StaticText.ST_ELLIPSIZE_START | StaticText.ST_NO_AUTORESIZE);
        var columns = new SplitterWindow(this);
        choices = new Table(columns, "resources").column("Resource", 160).column("Class", 100);
        var right = new Panel(columns);
        preview = new Preview(right);
        problems = new Table(right, "problems").column("Line", 60).column("Problem", 800);
        problems.list.setMinSize(new Size(-1, 100));
        columns.setMinimumPaneSize(60);
        columns.splitVertically(choices.list, right, 265);

        var rows = new BoxSizer(Orientation.VERTICAL);
        rows.add(preview, 1, Sizer.EXPAND);
        rows.add(problems.list, 0, Sizer.EXPAND);
        right.setSizer(rows);
        var bar = new BoxSizer(Orientation.HORIZONTAL);
        bar.add(open, 0, Sizer.RIGHT, 6);
        bar.add(reload, 0, Sizer.RIGHT, 12);
        bar.add(fileName, 1, Sizer.ALIGN_CENTER_VERTICAL);
        var sizer = new BoxSizer(Orientation.VERTICAL);
        sizer.add(bar, 0, Sizer.EXPAND | Sizer.ALL, 8);
        sizer.add(columns, 1, Sizer.EXPAND);
        setSizer(sizer);

        open.onClick(event -> askForFile.run());
        reload.onClick(event -> {
            if (file != null) {
                open(file);
            }
        });
        choices.list.onItemSelected(event -> show(listed.get(event.getIndex())));
    }

    void open(Path newFile) {
        int before = newFile.equals(file) ? choices.list.getFirstSelected() : -1;
        file = newFile;
        fileName.setLabelText(newFile.toString());
        reload.enable();
        preview.clear();
        choices.show(List.of());
        table = resources.newTable();
        try {
            fileProblems = table.load(newFile);
        } catch (ResourceException | UncheckedIOException e) {
            fail(e, "The file cannot be opened");
            return;
        }
        listed = table.resources();
        choices.show(listed.stream()
                .map(info -> List.of(info.name(), info.className()))
                .toList());
        if (listed.isEmpty()) {
            report("The file has no resources", List.of());
        } else {
            choices.list.select(before >= 0 && before < listed.size() ? before : firstWindow());
        }
    }

    private int firstWindow() {
        List<String> windows = List.of("wxDialog", "wxFrame", "wxPanel", "wxWizard");
        return listed.stream()
                .filter(info -> windows.contains(info.className()))
                .findFirst()
                .map(listed::indexOf)
                .orElse(0);
    }

    private void show(ResourceInfo resource) {
        try {
            report(resource.name(), preview.show(table, resource));
        } catch (ResourceException e) {
            fail(e, resource.name() + " cannot be built");
        }
    }

    private void report(String subject, List<Problem> own) {
        List<Problem> all = new ArrayList<>(fileProblems);
        own.stream().filter(problem -> !fileProblems.contains(problem)).forEach(all::add);
        problems.show(all.stream()
                .map(problem -> List.of(String.valueOf(problem.line()), problem.message()))
                .toList());
        status.accept(subject + ": " + (all.size() == 1 ? "1 problem" : all.size() + " problems"));
    }

    private void fail(RuntimeException failure, String summary) {
        String line = failure instanceof ResourceException e && e.line() > 0 ? String.valueOf(e.line()) : "";
        problems.show(List.of(List.of(line, String.valueOf(failure.getMessage()))));
        status.accept(summary);
    }
}
