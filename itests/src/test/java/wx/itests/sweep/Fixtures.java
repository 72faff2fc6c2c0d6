package wx.itests.sweep;

import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import wx.core.Event;
import wx.core.EvtHandler;
import wx.core.Ids;
import wx.core.NativeObject;
import wx.core.ThreadEvent;
import wx.core.Timer;
import wx.core.WxObject;
import wx.dialogs.TipProvider;
import wx.dialogs.Wizard;
import wx.dialogs.WizardPage;
import wx.dialogs.WizardPageSimple;
import wx.gdi.Bitmap;
import wx.gdi.Colour;
import wx.gdi.DC;
import wx.gdi.Font;
import wx.gdi.GraphicsBrush;
import wx.gdi.GraphicsContext;
import wx.gdi.GraphicsMatrix;
import wx.gdi.GraphicsPath;
import wx.gdi.Icon;
import wx.gdi.Image;
import wx.gdi.ImageList;
import wx.gdi.MemoryDC;
import wx.gdi.Orientation;
import wx.gdi.PostScriptDC;
import wx.gdi.PrintData;
import wx.gdi.Rect;
import wx.gdi.Region;
import wx.gdi.SVGFileDC;
import wx.gdi.Size;
import wx.resources.FileConfig;
import wx.system.Translations;
import wx.widgets.AnyButton;
import wx.widgets.BookCtrl;
import wx.widgets.BoxSizer;
import wx.widgets.Button;
import wx.widgets.CheckListBox;
import wx.widgets.Choice;
import wx.widgets.Choicebook;
import wx.widgets.ComboBox;
import wx.widgets.Control;
import wx.widgets.DPIChangedEvent;
import wx.widgets.DropTarget;
import wx.widgets.FileDropTarget;
import wx.widgets.FlexGridSizer;
import wx.widgets.Frame;
import wx.widgets.GBPosition;
import wx.widgets.GridBagSizer;
import wx.widgets.GridSizer;
import wx.widgets.ItemKind;
import wx.widgets.ListBox;
import wx.widgets.Listbook;
import wx.widgets.Menu;
import wx.widgets.MenuBar;
import wx.widgets.MenuItem;
import wx.widgets.Notebook;
import wx.widgets.Panel;
import wx.widgets.RadioBox;
import wx.widgets.ScrollBar;
import wx.widgets.SearchCtrl;
import wx.widgets.Simplebook;
import wx.widgets.Sizer;
import wx.widgets.SizerItem;
import wx.widgets.Slider;
import wx.widgets.SplitterWindow;
import wx.widgets.StaticBoxSizer;
import wx.widgets.StatusBar;
import wx.widgets.StdDialogButtonSizer;
import wx.widgets.TextCtrl;
import wx.widgets.TextDropTarget;
import wx.widgets.ToggleButton;
import wx.widgets.Tool;
import wx.widgets.ToolBar;
import wx.widgets.TopLevelWindow;
import wx.widgets.Treebook;
import wx.widgets.Validator;
import wx.widgets.Window;
import wx.widgets.WrapSizer;
import wx.widgets.aui.AuiManager;
import wx.widgets.aui.AuiNotebook;
import wx.widgets.aui.AuiPaneInfo;
import wx.widgets.data.DataViewCellMode;
import wx.widgets.data.DataViewColumn;
import wx.widgets.data.DataViewCtrl;
import wx.widgets.data.DataViewListCtrl;
import wx.widgets.data.DataViewModel;
import wx.widgets.data.Grid;
import wx.widgets.data.GridTableBase;
import wx.widgets.data.ListCtrl;
import wx.widgets.data.TreeCtrl;
import wx.widgets.data.TreeItem;
import wx.widgets.html.HtmlWindow;
import wx.widgets.print.PrintPreview;
import wx.widgets.print.Printout;
import wx.widgets.stc.Lexers;
import wx.widgets.stc.StyledTextCtrl;

/** How the sweep gets a live object of each class. Where a class has no entry, its shortest constructor does. */
final class Fixtures {
    private static final List<String> ITEMS = List.of("one", "two", "three");
    private static final Map<Class<?>, List<Function<Panel, ? extends NativeObject>>> MAKERS = new HashMap<>();

    static {
        add(WxObject.class, panel -> new Font(10));
        add(NativeObject.class, panel -> new Font(10));
        add(EvtHandler.class, panel -> new Timer());
        add(Event.class, panel -> new ThreadEvent());

        add(DPIChangedEvent.class, panel -> new DPIChangedEvent(new Size(96, 96), new Size(192, 192)));

        add(Bitmap.class, panel -> new Bitmap(8, 8));
        add(Image.class, panel -> new Image(8, 8));
        add(Icon.class, panel -> new Icon(new Bitmap(8, 8)));
        add(Font.class, panel -> new Font(10));
        add(Region.class, panel -> new Region(new Rect(0, 0, 4, 4)));
        add(ImageList.class, panel -> images());
        add(DC.class, panel -> new MemoryDC(new Bitmap(8, 8)));
        add(DC.class, panel -> new SVGFileDC(Path.of("drawing.svg")));
        add(DC.class, panel -> with(new PostScriptDC(printData()), dc -> dc.startDoc("Page")));
        add(GraphicsContext.class, panel -> graphics());
        add(GraphicsPath.class, panel -> graphics().createPath());
        add(GraphicsMatrix.class, panel -> graphics().createMatrix());
        add(GraphicsBrush.class, panel -> graphics().createLinearGradientBrush(0, 0, 4, 4, Colour.RED, Colour.BLUE));
        add(PrintData.class, panel -> printData());

        add(Window.class, Window::new);
        add(Window.class, panel -> new Window(panel, Window.HSCROLL | Window.VSCROLL));
        add(Window.class, Subclasses.Custom::new);
        add(TopLevelWindow.class, panel -> new Frame(panel, "Top"));
        add(Frame.class, panel -> with(new Frame(panel, "Frame"), frame -> frame.createStatusBar(3)));
        add(Control.class, panel -> new Button(panel, "Control"));
        add(AnyButton.class, panel -> new ToggleButton(panel, "Toggle"));
        add(Slider.class, panel -> new Slider(panel, 1, 0, 10));
        add(ScrollBar.class, panel -> with(new ScrollBar(panel), bar -> bar.setScrollbar(90, 5, 100, 5)));
        add(RadioBox.class, panel -> new RadioBox(panel, "Radio", ITEMS));
        add(Choice.class, panel -> new Choice(panel, ITEMS));
        add(ComboBox.class, panel -> new ComboBox(panel, "text", ITEMS));
        add(ListBox.class, panel -> new ListBox(panel, ITEMS));
        add(ListBox.class, panel -> new ListBox(panel, ITEMS, ListBox.LB_MULTIPLE | ListBox.LB_SORT));
        add(CheckListBox.class, panel -> new CheckListBox(panel, ITEMS));
        add(
                TextCtrl.class,
                panel -> new TextCtrl(panel, "two 😀\nlines\n", TextCtrl.TE_MULTILINE | TextCtrl.TE_PROCESS_ENTER));
        add(TextCtrl.class, panel -> new TextCtrl(panel, "one 😀", TextCtrl.TE_PROCESS_ENTER));
        add(SearchCtrl.class, panel -> new SearchCtrl(panel, "text"));
        add(StyledTextCtrl.class, Fixtures::editor);
        add(
                HtmlWindow.class,
                panel -> with(new HtmlWindow(panel), html -> html.setPage("<a href='#a' name='a'>Some text</a>")));
        add(
                SplitterWindow.class,
                panel -> with(new SplitterWindow(panel), it -> it.splitVertically(new Panel(it), new Panel(it))));
        add(BookCtrl.class, panel -> withPages(new Choicebook(panel)));
        add(BookCtrl.class, panel -> withPages(new AuiNotebook(panel)));
        add(BookCtrl.class, panel -> withPages(new Treebook(panel)));
        add(Notebook.class, panel -> withPages(new Notebook(panel)));
        add(Listbook.class, panel -> withPages(new Listbook(panel)));
        add(Choicebook.class, panel -> withPages(new Choicebook(panel)));
        add(Treebook.class, panel -> withPages(new Treebook(panel)));
        add(Simplebook.class, panel -> withPages(new Simplebook(panel)));
        add(AuiNotebook.class, panel -> withPages(new AuiNotebook(panel)));
        add(AuiManager.class, Fixtures::dockingSite);
        add(Validator.class, panel -> new Subclasses.Accepting());
        add(DropTarget.class, panel -> new Subclasses.TextTaker());
        add(TextDropTarget.class, panel -> new Subclasses.TextTaker());
        add(FileDropTarget.class, panel -> new Subclasses.FileTaker());
        add(Printout.class, panel -> new Subclasses.OnePage());
        add(PrintPreview.class, panel -> new PrintPreview(new Subclasses.OnePage(), null, new PrintData()));

        add(ListCtrl.class, Fixtures::list);
        add(
                ListCtrl.class,
                panel -> with(
                        new ListCtrl(panel, ListCtrl.LC_ICON), it -> ITEMS.forEach(text -> it.insertItem(0, text))));
        add(ListCtrl.class, Subclasses.VirtualList::new);
        add(TreeCtrl.class, panel -> tree(panel, TreeCtrl.TR_DEFAULT_STYLE | TreeCtrl.TR_EDIT_LABELS));
        add(TreeCtrl.class, panel -> tree(panel, TreeCtrl.TR_HIDE_ROOT | TreeCtrl.TR_MULTIPLE));
        add(Grid.class, panel -> with(new Grid(panel), grid -> grid.createGrid(4, 4)));
        add(Grid.class, panel -> with(new Grid(panel), grid -> grid.setTable(new Subclasses.Table())));
        add(GridTableBase.class, panel -> new Subclasses.Table());
        add(GridTableBase.class, panel -> with(new Subclasses.Table(), new Grid(panel)::setTable));
        add(
                GridTableBase.class,
                panel -> with(new Grid(panel), grid -> grid.createGrid(4, 4)).getTable());
        add(DataViewModel.class, panel -> new Subclasses.Model());
        add(DataViewModel.class, panel -> dataView(panel).getModel());
        add(DataViewCtrl.class, Fixtures::dataView);
        add(DataViewListCtrl.class, Fixtures::dataList);
        add(DataViewColumn.class, panel -> dataList(panel).getColumn(0));

        add(WizardPage.class, panel -> new WizardPageSimple(new Wizard(panel, "Wizard")));
        add(TipProvider.class, panel -> new Subclasses.OneTip());
        add(FileConfig.class, panel -> with(FileConfig.open(Path.of("settings.ini")), it -> it.write("text/text", 1)));
        add(Translations.class, panel -> new Translations("de"));
        add(wx.system.Locale.class, panel -> new wx.system.Locale("de"));

        add(StatusBar.class, panel -> new Frame(panel, "Status").createStatusBar(2));
        add(ToolBar.class, Fixtures::toolBar);
        add(Tool.class, panel -> toolBar(panel).getToolByPos(1));
        add(Menu.class, panel -> menu());
        add(MenuItem.class, panel -> menuBar(panel).getMenu(0).appendCheckItem(1, "Item"));
        add(MenuBar.class, Fixtures::menuBar);
        add(Sizer.class, panel -> new BoxSizer(Orientation.VERTICAL));
        add(BoxSizer.class, panel -> inUse(panel, new BoxSizer(Orientation.VERTICAL)));
        add(StaticBoxSizer.class, panel -> inUse(panel, new StaticBoxSizer(Orientation.VERTICAL, panel)));
        add(WrapSizer.class, panel -> inUse(panel, new WrapSizer()));
        add(StdDialogButtonSizer.class, panel -> inUse(panel, new StdDialogButtonSizer()));
        add(GridSizer.class, panel -> inUse(panel, new GridSizer(2)));
        add(FlexGridSizer.class, panel -> inUse(panel, new FlexGridSizer(2)));
        add(GridBagSizer.class, Fixtures::gridBag);
        add(SizerItem.class, panel -> inUse(panel, new GridSizer(2)).getItem(0));
    }

    private Fixtures() {}

    /** How many different objects of the class are swept. */
    static int variantsOf(Class<?> type) {
        return MAKERS.containsKey(type) ? MAKERS.get(type).size() : 1;
    }

    /** For a class that has an entry. */
    static <T extends NativeObject> T make(Class<T> type, Panel panel) {
        return type.cast(MAKERS.get(type).get(0).apply(panel));
    }

    static NativeObject make(Class<?> type, int variant, Scene scene, Path folder) {
        if (MAKERS.containsKey(type)) {
            return MAKERS.get(type).get(variant).apply(scene.panel());
        }
        Constructor<?> shortest = Arrays.stream(type.getConstructors())
                .min(Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                        .thenComparing(Constructor::toString))
                .orElseThrow(() -> new AssertionError(type.getName() + " needs an entry in Fixtures"));
        var arguments = new Arguments(folder, other -> null);
        try {
            return (NativeObject) shortest.newInstance(Arrays.stream(shortest.getGenericParameterTypes())
                    .map(parameter -> parameter == Window.class
                            ? scene.panel()
                            : arguments.candidates(parameter, scene).get(0).get())
                    .toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type.getName() + " needs an entry in Fixtures", e);
        }
    }

    private static <T extends NativeObject> void add(Class<T> type, Function<Panel, T> maker) {
        MAKERS.computeIfAbsent(type, key -> new ArrayList<>()).add(maker);
    }

    static <T> T with(T object, Consumer<T> setUp) {
        setUp.accept(object);
        return object;
    }

    private static PrintData printData() {
        return with(new PrintData(), data -> data.setFilename(Path.of("page.ps")));
    }

    private static ImageList images() {
        return with(new ImageList(8, 8), images -> ITEMS.forEach(each -> images.add(new Bitmap(8, 8))));
    }

    private static GraphicsContext graphics() {
        return GraphicsContext.create(new MemoryDC(new Bitmap(8, 8)));
    }

    private static <B extends BookCtrl> B withPages(B book) {
        book.setImageList(images());
        ITEMS.forEach(title -> book.addPage(new Panel(book), title));
        return book;
    }

    private static StyledTextCtrl editor(Panel panel) {
        var editor = new StyledTextCtrl(panel);
        editor.setText("int é() {\n    return \"😀\";\n}\n");
        editor.setLexer(Lexers.LEX_CPP);
        editor.setProperty("fold", "1");
        return editor;
    }

    private static AuiManager dockingSite(Panel panel) {
        var manager = new AuiManager(panel);
        ITEMS.forEach(name -> manager.addPane(new Panel(panel), new AuiPaneInfo().name(name)));
        manager.update();
        return manager;
    }

    private static ListCtrl list(Panel panel) {
        var list = new ListCtrl(panel, ListCtrl.LC_REPORT | ListCtrl.LC_EDIT_LABELS);
        ITEMS.forEach(list::appendColumn);
        list.appendItems(List.of(ITEMS, ITEMS, ITEMS));
        return list;
    }

    private static TreeCtrl tree(Panel panel, int style) {
        var tree = new TreeCtrl(panel, style);
        TreeItem root = tree.addRoot("root");
        tree.appendItems(root, ITEMS).forEach(item -> tree.appendItems(item, ITEMS));
        tree.expandAll();
        return tree;
    }

    private static DataViewCtrl dataView(Panel panel) {
        var view = new DataViewCtrl(panel, DataViewCtrl.DV_MULTIPLE);
        view.associateModel(new Subclasses.Model());
        ITEMS.forEach(title -> view.appendTextColumn(title, 0, DataViewCellMode.EDITABLE));
        return view;
    }

    private static DataViewListCtrl dataList(Panel panel) {
        var list = new DataViewListCtrl(panel);
        list.appendTextColumn("Text", DataViewCellMode.EDITABLE);
        list.appendToggleColumn("Toggle");
        list.appendProgressColumn("Progress");
        ITEMS.forEach(text -> list.appendItem(List.of(text, true, 50)));
        return list;
    }

    private static ToolBar toolBar(Panel panel) {
        var bar = new ToolBar(panel);
        bar.addControl(new Button(bar, "Control"));
        bar.addTool(1, "Tool", new Bitmap(8, 8), "", ItemKind.DROPDOWN);
        bar.addCheckTool(2, "Check", new Bitmap(8, 8));
        bar.realize();
        return bar;
    }

    static Menu menu() {
        var menu = new Menu();
        menu.appendCheckItem(1, "text");
        menu.appendSeparator();
        menu.appendRadioItem(2, "Radio");
        return menu;
    }

    private static MenuBar menuBar(Panel panel) {
        var bar = new MenuBar();
        ITEMS.forEach(title -> bar.append(menu(), title));
        new Frame(panel, "Menus").setMenuBar(bar);
        return bar;
    }

    private static <S extends Sizer> S inUse(Panel panel, S sizer) {
        sizer.add(new Button(panel, Ids.OK));
        sizer.add(new BoxSizer(Orientation.HORIZONTAL));
        sizer.addSpacer(4);
        panel.setSizer(sizer);
        return sizer;
    }

    private static GridBagSizer gridBag(Panel panel) {
        var sizer = new GridBagSizer();
        sizer.add(new Button(panel, Ids.OK), new GBPosition(0, 0));
        sizer.add(new BoxSizer(Orientation.HORIZONTAL), new GBPosition(3, 0));
        panel.setSizer(sizer);
        return sizer;
    }
}
