// wx's handlers trust a file to put each object where it can be. These rules check that first.
#include <wx/frame.h>
#include <wx/listctrl.h>
#include <wx/menu.h>
#include <wx/sizer.h>
#include <wx/xml/xml.h>
#include <wxosgi/html_parser.h>
#include <wxosgi/windows.h>

#include "xrc_checks.h"

namespace wxosgi {
namespace {

constexpr std::pair<const char*, const char*> kRequiredParents[] = {
    {"wxMDIChildFrame", "wxMDIParentFrame"}, {"wxWizardPage", "wxWizard"},
    {"wxRibbonPage", "wxRibbonBar"},         {"wxRibbonPanel", "wxRibbonPage"},
    {"wxRibbonButtonBar", "wxRibbonPanel"},  {"wxRibbonGallery", "wxRibbonPanel"},
};

// A handler takes the objects that are no windows for parts of the last container that it has made.
constexpr std::pair<const char*, const char*> kContainers[] = {
    {"tool", " wxToolBar wxAuiToolBar "},
    {"separator", " wxToolBar wxAuiToolBar wxMenu "},
    {"space", " wxToolBar wxAuiToolBar "},
    {"label", " wxAuiToolBar "},
    {"button", " wxStdDialogButtonSizer wxRibbonButtonBar wxInfoBar "},
    {"listitem", " wxListCtrl "},
    {"listcol", " wxListCtrl "},
    {"page", " wxRibbonBar "},
    {"panel", " wxRibbonPage page "},
    {"item", " wxRibbonGallery "},
    {"wxAuiPaneInfo", " wxAuiManager "},
    {"wxWizardPageSimple", " wxWizard "},
};

bool isKindOf(const wxObject* object, const char* className) {
    return object && object->IsKindOf(wxClassInfo::FindClass(className));
}

// An HTML list box parses an item only when it is in view, which is too late to list a problem.
wxString excessInItems(const wxXmlNode& node) {
    wxString excess = node.GetContent().Contains("<") ? excessInHtmlItem(node.GetContent()) : "";
    for (const wxXmlNode* child = node.GetChildren(); child && excess.empty(); child = child->GetNext()) {
        excess = excessInItems(*child);
    }
    return excess;
}

}  // namespace

wxString findMissingContainer(const wxXmlNode& node, const wxXmlNode* outer) {
    wxString name = node.GetAttribute("class");
    for (auto [item, containers] : kContainers) {
        if (name == item && !(outer && wxString(containers).Contains(" " + outer->GetAttribute("class") + " "))) {
            wxString choices = wxString(containers).Strip(wxString::both);
            choices.Replace(" ", " or ");
            return name + " must be directly in a " + choices;
        }
    }
    return "";
}

wxString findMisplacement(const wxXmlNode& node, const wxXmlNode* outer, wxObject* parent) {
    wxString name = node.GetAttribute("class");
    const wxClassInfo* info = wxClassInfo::FindClass(name);
    // Some of wx's controls have no class info.
    if (!info && (name == "unknown" || (name.StartsWith("wx") && name != "wxAuiPaneInfo")))
        info = wxCLASSINFO(wxWindow);
    auto parentWindow = wxDynamicCast(parent, wxWindow);
    bool inItem = outer && (node.GetParent() != outer || !wxClassInfo::FindClass(outer->GetAttribute("class")));
    // A docking manager owns the sizer of its window, as a book does.
    bool hasLayout = parentWindow && (isKindOf(parentWindow->GetEventHandler(), "wxAuiManager") ||
                                      dynamic_cast<wxBookCtrlBase*>(parent));

    for (auto [child, required] : kRequiredParents) {
        if (name == child && !isKindOf(parent, required)) return name + " must be in a " + required;
    }
    if (name == "listitem" && parentWindow && parentWindow->HasFlag(wxLC_VIRTUAL))
        return "a virtual list takes no items";
    if (name == "wxRibbonControl") return name + " is abstract";
    if (name == "wxAuiManager" && (!parentWindow || inItem)) return name + " must be directly in a window";
    if (hasLayout && (name == "wxAuiManager" || name.EndsWith("Sizer")))
        return name + " is in a window that has a layout already";
    if (name == "wxRibbonBar" && isKindOf(parent, "wxRibbonControl"))
        return name + " cannot be a part of another ribbon";
    if (name == "wxBitmapComboBox") {
        for (const wxXmlNode* child = node.GetChildren(); child; child = child->GetNext()) {
            if (child->GetName() == "object" && child->GetAttribute("class") != "ownerdrawnitem") {
                return name + " can only contain objects of class ownerdrawnitem";
            }
        }
    }
    if (wxString excess = name == "wxSimpleHtmlListBox" ? excessInItems(node) : ""; !excess.empty()) {
        return "an item cannot be shown: " + excess;
    }
    if (name == "wxMenuBar") {
        return !outer || (wxDynamicCast(parent, wxFrame) && !inItem) ? "" : "a menu bar can only be in a frame";
    }
    if (name == "wxMenu" || !info) return "";
    if (info->IsKindOf(wxCLASSINFO(wxSizer))) {
        return parentWindow && hasRoomForChildren(parentWindow) ? ""
                                                                : "a sizer must be in a window that takes children";
    }
    if (!info->IsKindOf(wxCLASSINFO(wxWindow))) return "";

    if (info->IsKindOf(wxCLASSINFO(wxTopLevelWindow))) {
        return inItem ? name + " is a top-level window, so it cannot be an item or a page" : "";
    }
    if (!parentWindow) return name + " needs a parent window";
    if (!hasRoomForChildren(parentWindow)) {
        return wxString(parent->GetClassInfo()->GetClassName()) + " takes no children";
    }
    return "";
}

}  // namespace wxosgi
