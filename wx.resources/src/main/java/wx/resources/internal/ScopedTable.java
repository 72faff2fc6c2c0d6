package wx.resources.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wx.core.WxObject;
import wx.core.ext.Scope;
import wx.core.support.BundleEntries;
import wx.core.support.IoFailures;
import wx.gdi.Bitmap;
import wx.gdi.Icon;
import wx.resources.Loaded;
import wx.resources.Problem;
import wx.resources.ResourceInfo;
import wx.resources.ResourceNode;
import wx.resources.ResourceTable;
import wx.resources.internal.wxr.Xpm;
import wx.resources.internal.xrc.Embedding;
import wx.resources.internal.xrc.Node;
import wx.widgets.Dialog;
import wx.widgets.Frame;
import wx.widgets.Menu;
import wx.widgets.MenuBar;
import wx.widgets.Panel;
import wx.widgets.ToolBar;
import wx.widgets.Window;

/** A table whose objects belong to one scope. Its lock is never held while a window is made. */
final class ScopedTable implements ResourceTable {
    private final Scope scope;
    private final Map<String, Function<ResourceNode, ? extends Window>> factories = new ConcurrentHashMap<>();
    private Catalogue catalogue = new Catalogue();
    private volatile String domain = "";
    private volatile @Nullable Charset encoding;

    ScopedTable(Scope scope) {
        this.scope = scope;
    }

    @Override
    public List<Problem> load(Path file) {
        return load(new Origin.InFolder(Objects.requireNonNull(file, "file")));
    }

    @Override
    public List<Problem> load(InputStream content, String name) {
        try {
            var origin = new Origin.InMemory(Objects.requireNonNull(name, "name"));
            return load(origin, Origin.readLimited(content, name));
        } catch (IOException e) {
            throw IoFailures.of("Cannot read " + name, e);
        }
    }

    @Override
    public List<Problem> loadFromBundle(String path) {
        return load(new Origin.InBundle(entry -> BundleEntries.find(scope, entry), "").sibling(path));
    }

    private List<Problem> load(Origin origin) {
        try {
            return load(origin, origin.read());
        } catch (IOException e) {
            throw IoFailures.of("Cannot read " + origin.name(), e);
        }
    }

    private List<Problem> load(Origin origin, byte[] content) {
        if (!Archive.isZip(content)) {
            return add(origin, ResourceText.decode(content, origin.name(), encoding), false);
        }
        var archive = new Archive(origin.name(), content);
        Map<Origin, ResourceText> texts = new LinkedHashMap<>();
        archive.resourceFiles().forEach(file -> texts.put(file, ResourceText.of(file, encoding)));
        synchronized (this) {
            return catalogue.addArchive(archive, texts);
        }
    }

    @Override
    public List<Problem> parseFile(Path file) {
        var origin = new Origin.InFolder(Objects.requireNonNull(file, "file"));
        return add(origin, ResourceText.of(origin, encoding), true);
    }

    @Override
    public List<Problem> parseString(String source) {
        return add(new Origin.InMemory("<string>"), ResourceText.ofString(source, encoding), true);
    }

    @Override
    public List<Problem> parseData(String clauses) {
        return add(new Origin.InMemory("<data>"), ResourceText.ofString(clauses, encoding), true);
    }

    private synchronized List<Problem> add(Origin origin, ResourceText text, boolean wxrOnly) {
        return catalogue.add(origin, text, wxrOnly);
    }

    @Override
    public synchronized boolean unload(String file) {
        return catalogue.remove(file);
    }

    @Override
    public synchronized void clear() {
        catalogue = new Catalogue();
    }

    @Override
    public synchronized List<ResourceInfo> resources() {
        return catalogue.resources();
    }

    @Override
    public synchronized void addIdentifier(String name, int value) {
        catalogue.wxr.define(Objects.requireNonNull(name, "name"), value);
    }

    @Override
    public synchronized OptionalInt getIdentifier(String name) {
        return catalogue.wxr.identifier(name);
    }

    @Override
    public synchronized void registerBitmapData(String name, List<String> xpm) {
        catalogue.wxr.registerImage(Objects.requireNonNull(name, "name"), Xpm.ofStrings(xpm));
    }

    @Override
    public synchronized void registerBitmapData(String name, byte[] xbmBits, int width, int height) {
        catalogue.wxr.registerImage(Objects.requireNonNull(name, "name"), Xpm.ofXbm(xbmBits, width, height));
    }

    @Override
    public void registerClass(String name, Function<ResourceNode, ? extends Window> factory) {
        factories.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(factory, "factory"));
    }

    @Override
    public void setEncoding(Charset newEncoding) {
        encoding = Objects.requireNonNull(newEncoding, "encoding");
    }

    @Override
    public void setDomain(String newDomain) {
        domain = Objects.requireNonNull(newDomain, "domain");
    }

    @Override
    public Loaded<Dialog> loadDialog(@Nullable Window parent, String name) {
        return make(parent, new ResourceInfo(name, "wxDialog"), Dialog.class);
    }

    @Override
    public Loaded<Frame> loadFrame(@Nullable Window parent, String name) {
        return make(parent, new ResourceInfo(name, "wxFrame"), Frame.class);
    }

    @Override
    public Loaded<Panel> loadPanel(Window parent, String name) {
        return make(Objects.requireNonNull(parent, "parent"), new ResourceInfo(name, "wxPanel"), Panel.class);
    }

    @Override
    public Loaded<ToolBar> loadToolBar(Window parent, String name) {
        return make(Objects.requireNonNull(parent, "parent"), new ResourceInfo(name, "wxToolBar"), ToolBar.class);
    }

    @Override
    public Loaded<MenuBar> loadMenuBar(String name) {
        return make(null, new ResourceInfo(name, "wxMenuBar"), MenuBar.class);
    }

    @Override
    public Loaded<Menu> loadMenu(String name) {
        return make(null, new ResourceInfo(name, "wxMenu"), Menu.class);
    }

    @Override
    public Loaded<Bitmap> loadBitmap(String name) {
        return make(null, new ResourceInfo(name, "wxBitmap"), Bitmap.class);
    }

    @Override
    public Loaded<Icon> loadIcon(String name) {
        return make(null, new ResourceInfo(name, "wxIcon"), Icon.class);
    }

    @Override
    public Loaded<WxObject> loadObject(@Nullable Window parent, ResourceInfo resource) {
        return make(parent, resource, WxObject.class);
    }

    @Override
    public Loaded<Window> loadEmbedded(Window parent, ResourceInfo info) {
        Objects.requireNonNull(parent, "parent");
        if (info.className().startsWith("wxMenu")) {
            throw new IllegalArgumentException(info.name() + " is a menu, which cannot be a child window");
        }
        Catalogue.Resource resource = lookUp(info);
        return scope.ui().call(() -> {
            Node child = Embedding.asChild(resource.node());
            if (!Embedding.isTopLevel(resource.node())) {
                return build(parent, resource, child, Window.class);
            }
            // Only the real thing shows what is wrong with its own style and bars.
            Loaded<Window> real = build(null, resource, resource.node(), Window.class);
            real.value().destroy();
            return new Loaded<>(build(parent, resource, child, Window.class).value(), real.problems());
        });
    }

    @Override
    public <W extends Window> W find(Window root, String name, Class<W> type) {
        return NamedWindows.find(root, name, type);
    }

    @Override
    public void attachUnknownControl(Window root, String name, Window control) {
        XrcFunctions.attachUnknownControl(NamedWindows.find(root, name + "_container", Window.class), control);
    }

    @Override
    public int id(String name) {
        return scope.ui().call(() -> {
            defineIdRanges();
            return XrcFunctions.idOf(name);
        });
    }

    private synchronized Catalogue.Resource lookUp(ResourceInfo info) {
        return catalogue.find(info);
    }

    private <T> Loaded<T> make(@Nullable Window parent, ResourceInfo info, Class<T> type) {
        Catalogue.Resource resource = lookUp(info);
        return scope.ui().call(() -> build(parent, resource, Embedding.standalone(resource.node()), type));
    }

    private <T> Loaded<T> build(@Nullable Window parent, Catalogue.Resource resource, Node node, Class<T> type) {
        defineIdRanges();
        var files = new ResourceFiles(originsFor(resource), this::registeredImage);
        try (var builder = new Builder(domain, resource, factories, files)) {
            return builder.build(node, parent, type);
        }
    }

    /** The headers of a WXR file have no origin of their own. */
    private synchronized Function<String, Origin> originsFor(Catalogue.Resource resource) {
        Map<String, Origin> origins = new HashMap<>();
        catalogue.documents().forEach(document -> origins.put(document.origin.name(), document.origin));
        Origin own = resource.document().origin;
        return file -> origins.getOrDefault(file, own);
    }

    private synchronized Optional<byte[]> registeredImage(String name) {
        return catalogue.wxr.registeredImage(name);
    }

    private synchronized void defineIdRanges() {
        for (Catalogue.Document document : catalogue.documents()) {
            if (!document.idRangesDefined) {
                document.idRangesDefined = true;
                document.idRanges
                        .ranges()
                        .forEach(range -> XrcFunctions.defineIdRange(range.name(), range.start(), range.size()));
            }
        }
    }
}
