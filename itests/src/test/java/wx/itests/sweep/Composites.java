package wx.itests.sweep;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import wx.core.ext.Scope;
import wx.itests.support.Xrc;
import wx.resources.ResourceTable;
import wx.widgets.Window;

/** The controls that have parts, or that only XRC makes, as XRC. */
final class Composites {
    private static final String ITEMS = "<content><item>one</item><item>two</item></content>";
    private static final String BITMAP = "<bitmap stock_id='wxART_FOLDER'/>";
    /** Their buttons open GTK's choosers, or input would make and rename the machine's folders. */
    private static final Set<String> WITHOUT_INPUT = Set.of(
            "wxFileCtrl",
            "wxGenericDirCtrl",
            "wxFilePickerCtrl",
            "wxDirPickerCtrl",
            "wxColourPickerCtrl",
            "wxFontPickerCtrl");

    private static final Map<String, String> CONTENTS = new TreeMap<>(Map.ofEntries(
            Map.entry("wxAnimationCtrl", ""),
            Map.entry("wxAuiNotebook", pages("notebookpage", "")),
            Map.entry(
                    "wxAuiToolBar",
                    "<object class='tool'><label>Tool</label>" + BITMAP + "</object><object class='wxButton'/>"),
            Map.entry("wxBannerWindow", "<title>Title</title>"),
            Map.entry("wxBitmapComboBox", "<object class='ownerdrawnitem'><text>one</text>" + BITMAP + "</object>"),
            Map.entry("wxChoicebook", pages("choicebookpage", "")),
            Map.entry(
                    "wxCollapsiblePane",
                    "<label>Pane</label><object class='panewindow'><object class='wxPanel'/></object>"),
            Map.entry("wxColourPickerCtrl", "<style>wxCLRP_USE_TEXTCTRL</style>"),
            Map.entry("wxComboCtrl", ""),
            Map.entry("wxCommandLinkButton", "<label>Link</label><note>Note</note>"),
            Map.entry("wxDataViewTreeCtrl", ""),
            Map.entry("wxDatePickerCtrl", ""),
            Map.entry("wxDirPickerCtrl", "<style>wxDIRP_USE_TEXTCTRL</style>"),
            Map.entry(
                    "wxEditableListBox",
                    "<label>List</label><style>wxEL_ALLOW_NEW|wxEL_ALLOW_EDIT|wxEL_ALLOW_DELETE</style>" + ITEMS),
            Map.entry("wxFileCtrl", ""),
            Map.entry("wxFilePickerCtrl", "<style>wxFLP_USE_TEXTCTRL|wxFLP_OPEN</style>"),
            Map.entry("wxFontPickerCtrl", "<style>wxFNTP_USE_TEXTCTRL</style>"),
            Map.entry(
                    "wxGenericDirCtrl",
                    "<style>wxDIRCTRL_SHOW_FILTERS</style><filter>Text|*.txt|All|*</filter>"
                            + "<defaultfolder>.</defaultfolder>"),
            Map.entry("wxGrid", ""),
            Map.entry("wxInfoBar", ""),
            Map.entry("wxListbook", pages("listbookpage", "")),
            Map.entry(
                    "wxListCtrl",
                    "<style>wxLC_REPORT</style><object class='listcol'><text>Name</text></object>"
                            + "<object class='listitem'><text>one</text></object>"),
            Map.entry(
                    "wxMDIParentFrame",
                    "<object class='wxMDIChildFrame'><title>One</title><object class='wxPanel'/></object>"),
            Map.entry("wxOwnerDrawnComboBox", ITEMS),
            Map.entry("wxPropertySheetDialog", "<buttons>wxOK|wxCANCEL</buttons>" + pages("propertysheetpage", "")),
            Map.entry(
                    "wxRibbonBar",
                    "<object class='wxRibbonPage'><label>Page</label><object class='wxRibbonPanel'><label>Panel</label>"
                            + "<object class='wxRibbonButtonBar'><object class='button'><label>Button</label>" + BITMAP
                            + "</object></object></object></object>"),
            Map.entry("wxRichTextCtrl", "<value>text</value>"),
            Map.entry("wxSimpleHtmlListBox", ITEMS),
            Map.entry("wxTimePickerCtrl", ""),
            Map.entry("wxToolbook", pages("toolbookpage", BITMAP)),
            Map.entry("wxTreebook", pages("treebookpage", "<depth>0</depth>")),
            Map.entry("wxWizard", "<object class='wxWizardPageSimple'/><object class='wxWizardPageSimple'/>"),
            Map.entry(
                    "wxPanel",
                    "<object class='wxStaticBoxSizer'><label>Box</label><object class='sizeritem'>"
                            + "<object class='unknown' name='other'/></object></object>")));

    private Composites() {}

    static List<String> names() {
        return List.copyOf(CONTENTS.keySet());
    }

    static boolean takesInput(String name) {
        return !WITHOUT_INPUT.contains(name);
    }

    static Window make(String name, Scope scope, Window parent) {
        ResourceTable table =
                Xrc.tableOf(scope, "<object class='%s' name='only'>%s</object>".formatted(name, CONTENTS.get(name)));
        return (Window) table.loadObject(parent, table.resources().get(0)).value();
    }

    private static String pages(String kind, String more) {
        return "<object class='%s'><label>Page</label>%s<object class='wxPanel'/></object>"
                .formatted(kind, more)
                .repeat(2);
    }
}
