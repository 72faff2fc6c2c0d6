package wx.itests.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import wx.core.Ids;
import wx.dialogs.MessageDialog;
import wx.dialogs.Wizard;
import wx.dialogs.WizardPageSimple;
import wx.gdi.Bitmap;
import wx.gdi.BitmapType;
import wx.gdi.GraphicsContext;
import wx.gdi.Image;
import wx.gdi.Size;
import wx.resources.ResourceTable;
import wx.system.Clock;
import wx.system.StopWatch;
import wx.system.WxProcess;
import wx.widgets.BitmapButton;
import wx.widgets.BoxSizer;
import wx.widgets.DatePickerCtrl;
import wx.widgets.Dialog;
import wx.widgets.FlexGridSizer;
import wx.widgets.Frame;
import wx.widgets.InfoBar;
import wx.widgets.Panel;
import wx.widgets.Sizer;
import wx.widgets.StatusBar;
import wx.widgets.ToolBar;
import wx.widgets.Window;
import wx.widgets.data.DataViewCellMode;
import wx.widgets.data.DataViewListCtrl;
import wx.widgets.data.Grid;
import wx.widgets.data.GridSelectionMode;
import wx.widgets.data.TreeCtrl;
import wx.widgets.data.TreeItem;
import wx.widgets.stc.Stc;
import wx.widgets.stc.StyledTextCtrl;

/** For each method that none of the sweep's usual objects and values gets through, a call that must. */
final class GoodCalls {
    /** An overload takes as many of the arguments as it needs. */
    record Call(Object target, List<Object> arguments) {
        Call(Object target, Object... arguments) {
            this(target, Arrays.asList(arguments));
        }

        Object[] argumentsOf(Executable member) {
            return arguments.subList(0, member.getParameterCount()).toArray();
        }
    }

    /** The subject is the class's usual object, or the service. */
    record Given(Object subject, Panel panel) {
        Call call(Object... arguments) {
            return new Call(subject, arguments);
        }

        <T> Call after(Class<T> type, Consumer<T> preparation, Object... arguments) {
            preparation.accept(type.cast(subject));
            return call(arguments);
        }
    }

    private static final Map<String, Function<Given, Call>> CALLS = new HashMap<>();

    private static final String CLAUSE = "dialog(name = 'old', title = 'Old').";
    private static final String SOURCE = "static char *old = \"" + CLAUSE + "\";";
    private static final String XRC = """
            <resource version='2.5.3.0'>
              <object class='wxDialog' name='Dialog'/><object class='wxFrame' name='Frame'/>
              <object class='wxMenu' name='Menu'/><object class='wxMenuBar' name='MenuBar'/>
              <object class='wxToolBar' name='ToolBar'/>
              <object class='wxBitmap' name='Bitmap' stock_id='wxART_FOLDER'/>
              <object class='wxIcon' name='Icon' stock_id='wxART_FOLDER'/>
              <object class='wxPanel' name='Panel'><object class='unknown' name='place'/></object>
            </resource>""";

    static {
        addForServices();
        addForResources();
        addForGraphics();
        addForWindows();
        addForSizers();
        addForControls();
    }

    private GoodCalls() {}

    /** By its signature, or else by its name. */
    static Optional<Function<Given, Call>> of(Executable member) {
        return Optional.ofNullable(
                CALLS.getOrDefault(Subjects.signatureOf(member), CALLS.get(Subjects.nameOf(member))));
    }

    private static void addForServices() {
        add("ClassInfoService.create", given -> given.call("wxTimer", new Object[0]));
        add("ClassInfoService.dynamicCast(Object,String)", given -> given.call(given.panel(), "wxWindow"));
        add("FileFunctions.mkdir", given -> given.call(newFolder().resolve("inner"), 0b111_000_000));
        for (String name : List.of("copyFile", "renameFile")) {
            add(
                    "FileFunctions." + name,
                    given -> given.call(newFile("a", new byte[1]), newFolder().resolve("b"), true));
        }
        add("FileFunctions.rmdir", given -> given.call(newFolder()));
        add("Clock.getElapsedTime", given -> given.after(Clock.class, Clock::startTimer, false));
        add("StopWatch.resume", given -> given.after(StopWatch.class, StopWatch::pause));
        for (String name : List.of("readOutput", "readErrors", "writeInput", "closeInput")) {
            add("WxProcess." + name, given -> given.after(WxProcess.class, GoodCalls::startReader, new byte[1]));
        }
        add("Pictures.bitmap", given -> given.call("pictures/flag", new Size(8, 8)));
        add("Pictures.icon", given -> given.call("pictures/flag"));
        // A header, and the record that ends a metafile.
        byte[] metafile = HexFormat.of().parseHex("0100090000030c0000000000030000000000" + "030000000000");
        add("Pictures.makeMetafilePlaceable", given -> given.call(newFile("a.wmf", metafile), 0, 0, 9, 9, 1.0));
    }

    private static void addForResources() {
        add("ResourceTable.parseData", given -> given.call(CLAUSE));
        add("ResourceTable.parseString", given -> given.call(SOURCE));
        add("ResourceTable.parseFile", given -> given.call(newFile("a.wxr", SOURCE.getBytes(UTF_8))));
        add(
                "ResourceTable.registerBitmapData(String,List)",
                given -> given.call("dot", List.of("1 1 1 1", ". c None", ".")));
        add("XmlResource.loadFromBundle", given -> given.call("main.xrc"));
        add("XmlResource.load(Path)", given -> given.call(newFile("a.xrc", XRC.getBytes(UTF_8))));
        add(
                "XmlResource.load(InputStream,String)",
                given -> given.call(new ByteArrayInputStream(XRC.getBytes(UTF_8)), "a"));
        for (String kind : List.of("Dialog", "Frame", "ToolBar")) {
            add("XmlResource.load" + kind, given -> new Call(loaded(given), given.panel(), kind));
        }
        for (String kind : List.of("Menu", "MenuBar", "Bitmap", "Icon")) {
            add("XmlResource.load" + kind, given -> new Call(loaded(given), kind));
        }
        for (String name : List.of("loadObject", "loadEmbedded")) {
            add(
                    "XmlResource." + name,
                    given -> given.call(given.panel(), loaded(given).resources().get(0)));
        }
        add("XmlResource.find", given -> given.call(panelOf(given), "place", Window.class));
        add("XmlResource.attachUnknownControl", given -> given.call(panelOf(given), "place", new Panel(given.panel())));
    }

    private static void addForGraphics() {
        for (String type : List.of("Bitmap", "Icon", "Image")) {
            add(type + ".new(Path)", given -> given.call(picture()));
        }
        add("Image.new(byte[])", given -> given.call((Object) read(picture())));
        add("Image.getAlpha", given -> given.after(Image.class, Image::initAlpha, 1, 1));
        add("Image.setAlpha(int,int,int)", given -> given.after(Image.class, Image::initAlpha, 1, 1, 1));
        add("Image.clearAlpha", given -> given.after(Image.class, Image::initAlpha));
        add(
                "BitmapBundle.fromSvg",
                given -> given.call("<svg width='8' height='8'><rect width='4' height='4'/></svg>", new Size(8, 8)));
        add("GraphicsContext.endLayer", given -> given.after(GraphicsContext.class, it -> it.beginLayer(1)));
        add("PrintPreview.setZoom", given -> given.call(50));
    }

    private static void addForWindows() {
        add("Window.thaw", given -> given.after(Window.class, Window::freeze));
        add("Window.releaseMouse", given -> given.after(Window.class, Window::captureMouse));
        for (String state : List.of("Pressed", "Disabled", "Current", "Focus")) {
            add(
                    "AnyButton.setBitmap" + state,
                    given -> new Call(new BitmapButton(given.panel(), new Bitmap(8, 8)), new Bitmap(8, 8)));
        }
        add("Frame.createStatusBar", given -> new Call(new Frame(null, ""), 1));
        add("Frame.popStatusText", given -> given.after(Frame.class, it -> it.pushStatusText("text"), 0));
        add("StatusBar.popStatusText", given -> given.after(StatusBar.class, it -> it.pushStatusText("text"), 0));
        add("AcceleratorTable.parse", given -> given.call("Ctrl+S", 1));
        for (String name : List.of("append(int)", "prepend(int)", "prependCheckItem(int)", "prependRadioItem(int)")) {
            add("Menu." + name, given -> given.call(Ids.COPY));
        }
        add("Menu.insert(int,int)", given -> given.call(0, Ids.COPY));
        add(
                "Tool.getControl",
                given -> new Call(Fixtures.make(ToolBar.class, given.panel()).getToolByPos(0)));
        int all = Dialog.YES_NO | Dialog.CANCEL | Dialog.HELP;
        for (String name : List.of("setYesNoLabels", "setYesNoCancelLabels", "setHelpLabel")) {
            add("MessageDialog." + name, given -> new Call(new MessageDialog(null, "", "", all), "a", "b", "c"));
        }
        add(
                "MessageDialog.setOkCancelLabels",
                given -> new Call(new MessageDialog(null, "", "", Dialog.OK | Dialog.CANCEL), "a", "b"));
        add(
                "WizardPageSimple.chain",
                given -> given.call(new WizardPageSimple((Wizard) ((Window) given.subject()).getParent())));
    }

    private static void addForSizers() {
        for (String name :
                List.of("getItem(int)", "hide(int)", "show(int)", "show(int,boolean)", "isShown(int)", "remove")) {
            add("Sizer." + name, given -> new Call(Fixtures.make(BoxSizer.class, given.panel()), 0, true));
        }
        add(
                "Sizer.setItemMinSize(int,Size)",
                given -> new Call(Fixtures.make(BoxSizer.class, given.panel()), 0, new Size(9, 9)));
        add(
                "Sizer.isShown(Window)",
                given -> onItem(given, sizer -> sizer.getItem(0).getWindow()));
        for (String name : List.of("isShown(Sizer)", "detach(Sizer)")) {
            add(
                    "Sizer." + name,
                    given -> onItem(given, sizer -> sizer.getItem(1).getSizer()));
        }
        add("FlexGridSizer.setFlexibleDirection", given -> given.call(FlexGridSizer.BOTH));
        add(
                "FlexGridSizer.removeGrowableCol",
                given -> given.after(FlexGridSizer.class, it -> it.addGrowableCol(0), 0));
        add(
                "FlexGridSizer.removeGrowableRow",
                given -> given.after(FlexGridSizer.class, it -> it.addGrowableRow(0), 0));
        add("GridBagSizer.getCellSize", given -> given.after(Sizer.class, Sizer::layout, 0, 0));
    }

    private static void addForControls() {
        add("InfoBar.addButton(int)", given -> given.call(Ids.OK));
        add("InfoBar.getButtonId", given -> given.after(InfoBar.class, it -> it.addButton(Ids.OK), 0));
        add("InfoBar.removeButton", given -> given.after(InfoBar.class, it -> it.addButton(Ids.OK), Ids.OK));
        add(
                "DatePickerCtrl.clearValue",
                given -> new Call(
                        new DatePickerCtrl(given.panel(), LocalDate.of(2024, 2, 1), DatePickerCtrl.DP_ALLOWNONE)));
        add("SpinCtrl.setBase", given -> given.call(10));
        add(
                "HtmlWindow.loadPage",
                given -> given.call(
                        newFile("a.html", "Text".getBytes(UTF_8)).toUri().toString()));
        for (String kind : List.of("Text", "Toggle", "Progress")) {
            add(
                    "DataViewListCtrl.append" + kind + "Column",
                    given -> new Call(new DataViewListCtrl(given.panel()), "Title", DataViewCellMode.INERT, 50));
        }
        add("Grid.createGrid", given -> new Call(new Grid(given.panel()), 2, 2, GridSelectionMode.CELLS));
        add("TreeCtrl.addRoot", given -> new Call(new TreeCtrl(given.panel()), "root", -1));
        add("TreeCtrl.endEditLabel", given -> {
            var tree = (TreeCtrl) given.subject();
            TreeItem item = tree.getLastChild(tree.getRootItem().orElseThrow()).orElseThrow();
            return given.after(TreeCtrl.class, it -> it.editLabel(item), item, false);
        });
        for (String name : List.of("autoCompComplete", "autoCompSelect")) {
            add(
                    "StyledTextCtrl." + name,
                    given -> given.after(StyledTextCtrl.class, it -> it.autoCompShow(0, List.of("one", "two")), "two"));
        }
        add("StyledTextCtrl.cmdKeyAssign", given -> given.call((int) 'A', 0, Stc.CMD_UNDO));
        add("StyledTextCtrl.cmdKeyExecute", given -> given.call(Stc.CMD_UNDO));
    }

    private static void add(String method, Function<Given, Call> maker) {
        CALLS.put(method, maker);
    }

    private static Call onItem(Given given, Function<Sizer, Object> item) {
        Sizer sizer = Fixtures.make(BoxSizer.class, given.panel());
        return new Call(sizer, item.apply(sizer));
    }

    private static ResourceTable loaded(Given given) {
        var table = (ResourceTable) given.subject();
        table.clear();
        table.load(new ByteArrayInputStream(XRC.getBytes(UTF_8)), "all");
        return table;
    }

    private static Panel panelOf(Given given) {
        return loaded(given).loadPanel(given.panel(), "Panel").value();
    }

    /** It ends with its input. */
    private static void startReader(WxProcess process) {
        process.redirect();
        process.execute(List.of("cat"));
    }

    private static Path picture() {
        Path file = newFolder().resolve("a.png");
        new Image(2, 2).saveFile(file, BitmapType.PNG);
        return file;
    }

    private static byte[] read(Path file) {
        return unchecked(() -> Files.readAllBytes(file));
    }

    private static Path newFile(String name, byte[] content) {
        return unchecked(() -> Files.write(newFolder().resolve(name), content));
    }

    private static Path newFolder() {
        return unchecked(() -> Files.createTempDirectory(Path.of("").toAbsolutePath(), "good"));
    }

    private static <T> T unchecked(Callable<T> work) {
        try {
            return work.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
