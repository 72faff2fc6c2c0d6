package wx.resources;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import wx.core.WxObject;
import wx.gdi.Bitmap;
import wx.gdi.Icon;
import wx.widgets.Dialog;
import wx.widgets.Frame;
import wx.widgets.Menu;
import wx.widgets.MenuBar;
import wx.widgets.Panel;
import wx.widgets.ToolBar;
import wx.widgets.Window;

/**
 * A set of resource files, and the objects that can be made from them. Any thread may call it. Reading files needs no
 * display; objects are made on the UI thread, and belong to the bundle that has this set.
 *
 * <p>Reading throws {@link ResourceException} for a file that is malformed or past a limit, and {@code
 * UncheckedIOException} for one that cannot be read; the set then stays as it was. Making an object throws {@code
 * NoSuchElementException} for an unknown name, and {@link ResourceException} if wx can make nothing of it.
 *
 * @see <a href="https://docs.wxwidgets.org/3.2/classwx_xml_resource.html">wxXmlResource</a>
 */
@ProviderType
public interface XmlResource {
    /** Reads an XRC or WXR file, or a zip archive of XRC files, in place of what was read from it before. */
    List<Problem> load(Path file);

    /** Reads a stream to its end. The name is for messages. Images with a relative name are not found. */
    List<Problem> load(InputStream content, String name);

    /** Reads an entry of the bundle, such as {@code ui/main.xrc}. */
    List<Problem> loadFromBundle(String path);

    /**
     * Names the encoding of the files that are read from now on, in place of the setting {@code wx.encoding}. It is not
     * for a file that is recognisably Unicode, nor for XRC that declares another.
     */
    void setEncoding(Charset encoding);

    /** Forgets a file, by the name that problems give for it. Returns whether it was known. */
    boolean unload(String file);

    /** The resources, in the order of their files. */
    List<ResourceInfo> resources();

    Loaded<Dialog> loadDialog(@Nullable Window parent, String name);

    Loaded<Frame> loadFrame(@Nullable Window parent, String name);

    Loaded<Panel> loadPanel(Window parent, String name);

    Loaded<ToolBar> loadToolBar(Window parent, String name);

    Loaded<MenuBar> loadMenuBar(String name);

    Loaded<Menu> loadMenu(String name);

    Loaded<Bitmap> loadBitmap(String name);

    Loaded<Icon> loadIcon(String name);

    /** Makes one of the {@link #resources}, of any class. A sizer comes inside a panel. */
    Loaded<WxObject> loadObject(@Nullable Window parent, ResourceInfo resource);

    /**
     * Makes the content of a resource as a child window: a dialog or frame becomes a panel, a wizard a notebook, and an
     * image a static bitmap. The problems are those of the resource itself. Menus cannot be embedded.
     */
    Loaded<Window> loadEmbedded(Window parent, ResourceInfo resource);

    /**
     * The window with that name and type, at or below {@code root}. It needs the UI thread.
     *
     * @throws java.util.NoSuchElementException if there is none; the message tells if the type is the reason
     */
    <W extends Window> W find(Window root, String name, Class<W> type);

    /** The id of the windows, menu items and tools that XRC files give this name, as {@code XRCID} does. */
    int id(String name);

    /**
     * Has a factory make the windows whose {@code class} or {@code subclass} is this name.
     *
     * <p>For a {@code subclass}, the factory constructs a Java subclass of the object's class. The arguments that it
     * passes to {@code super} are ignored: when that returns, the window is as the file describes it, children and all.
     * For a {@code class}, the factory makes any window, and the file then sets its name, size, colours and children.
     * Until a first class is registered, {@code subclass} is ignored, so that any program's files can be viewed.
     */
    void registerClass(String name, Function<ResourceNode, ? extends Window> factory);

    /** Puts a control into the placeholder of an object of class {@code unknown}. It needs the UI thread. */
    void attachUnknownControl(Window root, String name, Window control);

    /** Translates text with the catalog of this domain, instead of with any that is loaded. */
    void setDomain(String domain);
}
