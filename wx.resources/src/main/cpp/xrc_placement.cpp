// wx's handlers trust a file to put each object where it can be. These rules check that first.
#include <wx/frame.h>
#include <wx/menu.h>
#include <wx/sizer.h>
#include <wx/xml/xml.h>
#include <wxosgi/html_limits.h>
#include <wxosgi/windows.h>

#include "xrc_guard.h"

namespace wxosgi {
namespace {

constexpr std::pair<const char*, const char*> kRequiredParents[] = {
    {"wxMDIChildFrame", "wxMDIParentFrame"},
    {"wxWizardPage", "wxWizard"},
    {"wxWizardPageSimple", "wxWizard"},
    {"listitem", "wxListCtrl"},
    {"listcol", "wxListCtrl"},
    {"wxRibbonPage", "wxRibbonBar"},
    {"wxRibbonPanel", "wxRibbonPage"},
    {"wxRibbonButtonBar", "wxRibbonPanel"},
    {"wxRibbonGallery", "wxRibbonPanel"},
};

bool isKindOf(const wxObject* object, const char* className) {
    return object && object->IsKindOf(wxClassInfo::FindClass(className));
}

// An HTML list box parses its items itself, past the processors of HTML windows.
const char* excessInItems(const wxXmlNode& node) {
    const char* excess = excessIn(node.GetContent());
    for (const wxXmlNode* child = node.GetChildren(); child && !excess; child = child->GetNext()) {
        excess = excessInItems(*child);
    }
    return excess;
}

const wxXmlNode* enclosingObject(const wxXmlNode& node) {
    const wxXmlNode* outer = node.GetParent();
    return outer && outer->GetName() == "object" ? outer : nullptr;
}

}  // namespace

wxString findMisplacement(const wxXmlNode& node, wxObject* parent) {
    wxString name = node.GetAttribute("class");
    const wxClassInfo* info = wxClassInfo::FindClass(name == "unknown" ? "wxPanel" : name);
    auto parentWindow = wxDynamicCast(parent, wxWindow);
    const wxXmlNode* outer = enclosingObject(node);
    bool inItem = outer && !wxClassInfo::FindClass(outer->GetAttribute("class"));

    for (auto [child, required] : kRequiredParents) {
        if (name == child && !isKindOf(parent, required)) return name + " must be in a " + required;
    }
    if (name == "wxRibbonControl") return name + " is abstract";
    if (name == "wxAuiManager" && (!parentWindow || inItem)) return name + " must be directly in a window";
    if (name == "wxBitmapComboBox") {
        for (const wxXmlNode* child = node.GetChildren(); child; child = child->GetNext()) {
            if (child->GetName() == "object" && child->GetAttribute("class") != "ownerdrawnitem") {
                return name + " can only contain objects of class ownerdrawnitem";
            }
        }
    }
    if (const char* excess = name == "wxSimpleHtmlListBox" ? excessInItems(node) : nullptr) {
        return wxString("an item cannot be shown: ") + excess;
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
