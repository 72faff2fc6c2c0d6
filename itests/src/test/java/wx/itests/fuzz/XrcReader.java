package wx.itests.fuzz;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import wx.core.WxAssertionException;
import wx.core.WxObject;
import wx.core.ext.Scope;
import wx.resources.ResourceException;
import wx.resources.ResourceInfo;
import wx.resources.ResourceTable;
import wx.resources.internal.ResourcesComponent;
import wx.widgets.Frame;
import wx.widgets.Window;

/** XRC with the classes of wx's handlers and their properties. Each resource is built, laid out and painted. */
final class XrcReader extends Reader {
    private static final int MOST_RESOURCES = 5;
    private static final int MOST_PIXELS_PAINTED = 2000 * 2000;

    private final XrcMutations mutations;

    XrcReader() throws IOException {
        try (InputStream controls = XrcReader.class.getResourceAsStream("/fuzz/controls.xrc")) {
            mutations = new XrcMutations(controls);
        }
    }

    @Override
    List<byte[]> seeds() {
        return mutations.documents();
    }

    @Override
    List<String> tokens() {
        return List.of(
                "<![CDATA[",
                "]]>",
                "<!-- -->",
                "&amp;",
                "&#0;",
                "&#x1F600;",
                "\\",
                "_",
                "$",
                "d",
                ",",
                "|",
                ";",
                "%s",
                "%n",
                "#zip:",
                "../",
                "object_ref",
                " platform='win'",
                " insert_at='begin'",
                " subclass='x'",
                "[0]",
                "\n");
    }

    @Override
    byte[] mutate(byte[] seed, Mutator mutator) {
        byte[] changed = mutations.mutate(seed, mutator);
        byte[] damaged = mutator.random().nextInt(8) == 0 ? mutator.mutate(changed) : changed;
        // Thousands of windows take their time, which is no fault.
        return damaged.length < changed.length + 10_000 ? damaged : changed;
    }

    /** What wx objects to while it builds is a problem, but it may object again when it lays out or paints. */
    @Override
    Set<Class<? extends Exception>> refusals() {
        return Set.of(ResourceException.class, WxAssertionException.class);
    }

    @Override
    int usualCount() {
        return 60;
    }

    @Override
    void read(byte[] input, Scope scope, Path folder) throws IOException {
        if (!Files.exists(folder.resolve("art.zip"))) {
            writeSiblings(scope, folder);
        }
        ResourceTable table = new ResourcesComponent(scope).table();
        table.load(Files.write(folder.resolve("input.xrc"), input));
        for (ResourceInfo resource :
                table.resources().stream().limit(MOST_RESOURCES).toList()) {
            scope.ui().run(() -> {
                var frame = new Frame(null, "");
                WxObject made = table.loadObject(frame, resource).value();
                if (made instanceof Window window) {
                    Window top = window.isTopLevel() ? window : frame;
                    top.show();
                    top.layout();
                    if (window.getSize().width() * (long) window.getSize().height() < MOST_PIXELS_PAINTED) {
                        top.capture().close();
                    }
                }
            });
            // Tasks rank below GTK's layout and painting.
            scope.ui().run(() -> {});
        }
    }

    private static void writeSiblings(Scope scope, Path folder) throws IOException {
        Images.putInto(folder, scope.ui());
        Files.writeString(folder.resolve("page.html"), "<p>A page <img src='dot.png'>");
        try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("art.zip")))) {
            zip.putNextEntry(new ZipEntry("dot.png"));
            Files.copy(folder.resolve("dot.png"), zip);
        }
    }
}
