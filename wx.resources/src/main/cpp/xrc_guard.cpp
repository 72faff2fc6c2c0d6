#include "xrc_guard.h"

#include <wx/scopeguard.h>
#include <wx/sizer.h>
#include <wx/weakref.h>
#include <wx/xml/xml.h>
#include <wxosgi/guarded_data_view.h>
#include <wxosgi/guarded_grid.h>
#include <wxosgi/guarded_html.h>
#include <wxosgi/guarded_list.h>
#include <wxosgi/mended_controls.h>
#include <wxosgi/tree_items.h>
#include <wxosgi/wizard_pages.h>

#include "empty_popup.h"
#include "html_list_box.h"

namespace wxosgi {
namespace {

// The object for a stock handler to create, where the one that it would make is not safe.
wxWindow* constructGuarded(const wxString& className) {
    if (className == "wxEditableListBox" || className == "wxListbook") mendLists();
    if (className == "wxGenericDirCtrl" || className == "wxTreebook") TreeEntry::watchParts();
    if (className == "wxListCtrl") return new Guarded<wxListCtrl>;
    if (className == "wxTreeCtrl") return new Guarded<wxTreeCtrl>;
    if (className == "wxGrid") return new Guarded<wxGrid>;
    if (className == "wxDataViewCtrl") return new Guarded<wxDataViewCtrl>;
    if (className == "wxDataViewListCtrl") return new Guarded<wxDataViewListCtrl>;
    if (className == "wxDataViewTreeCtrl") return new Guarded<wxDataViewTreeCtrl>;
    if (className == "wxHtmlWindow") return new Guarded<wxHtmlWindow>;
    if (className == "wxSimpleHtmlListBox") return new LimitedHtmlListBox;
    return constructGuardedControl(className);
}

void watchPages(wxWizard* wizard) {
    for (wxWindow* child : wizard->GetChildren()) {
        if (auto page = wxDynamicCast(child, wxWizardPage)) {
            new PageWatch(page);
            // The wizard's handler makes its pages without asking this one.
            runtime->giveToProgram(page);
        }
    }
}

}  // namespace

XrcGuard::XrcGuard(XrcLoader& loader) : loader_(loader) {
    AddWindowStyles();
}

bool XrcGuard::CanHandle(wxXmlNode* node) {
    return node != passedOn_;
}

wxObject* XrcGuard::DoCreateResource() {
    wxObject* object = create();
    if (wxDynamicCast(object, wxSizer)) runtime->giveToProgram(object);
    if (auto window = wxDynamicCast(object, wxWindow)) {
        runtime->giveToProgram(window);
        mendControl(window);
        int id;
        if (m_node->GetAttribute("wxr-id").ToInt(&id) && id > 0 && id < SHRT_MAX) window->SetId(id);
        if (m_node->HasAttribute("wxr-name")) window->SetName(m_node->GetAttribute("wxr-name"));
        if (m_node->HasAttribute("wxr-units")) placeByOwnFont(window);
    }
    return object;
}

// wx takes dialog units from the top-level window, and before a dialog has its font.
void XrcGuard::placeByOwnFont(wxWindow* window) {
    bool isControl = m_node->GetAttribute("wxr-units") == "parent";
    wxWindow* measure = isControl ? window->GetParent() : window;
    auto convert = [&](const char* property, wxPoint& pixels) {
        int x, y;
        if (std::sscanf(GetParamValue(property).utf8_str(), "%5d,%5d", &x, &y) != 2) return false;
        if (x >= 0) pixels.x = x * measure->GetCharWidth() / 4;
        if (y >= 0) pixels.y = y * measure->GetCharHeight() / 8;
        return true;
    };
    if (!measure) return;
    wxPoint position = wxDefaultPosition, size = wxDefaultPosition;
    if (isControl && convert("pos", position)) window->Move(position);
    if (!convert("size", size)) return;
    if (window->IsTopLevel()) {
        window->SetClientSize(size.x, size.y);
    } else {
        window->SetInitialSize({size.x, size.y});
    }
}

wxObject* XrcGuard::create() {
    if (m_class == "object_ref") {
        ReportError("referenced object node with ref=\"" + m_node->GetAttribute("ref") + "\" not found");
        return nullptr;
    }
    if (loader_.hasFactory(m_class)) return createCustom();
    if (wxString subclass = m_node->GetAttribute("subclass"); !subclass.empty() && loader_.hasFactories()) {
        const wxClassInfo* base = wxClassInfo::FindClass(m_class);
        if (!loader_.hasFactory(subclass)) {
            ReportError("subclass \"" + subclass + "\" is not registered, so the object is a plain " + m_class);
        } else if (!base || !base->IsKindOf(wxCLASSINFO(wxWindow))) {
            ReportError("only a window can have a subclass");
        } else {
            return createSubclass(subclass, base);
        }
    }
    return createStock(m_node, m_parent, nullptr);
}

wxObject* XrcGuard::createStock(wxXmlNode* node, wxObject* parent, wxObject* instance) {
    const wxXmlNode* outer = std::exchange(passedOn_, node);
    wxON_BLOCK_EXIT_SET(passedOn_, outer);
    wxWindowRef guarded(instance ? nullptr : constructGuarded(node->GetAttribute("class")));
    wxObject* object = CreateResFromNode(node, parent, instance ? instance : guarded.get());
    if (guarded && !guarded->GetHandle()) delete guarded.get();
    if (auto wizard = wxDynamicCast(object, wxWizard)) watchPages(wizard);
    EmptyPopup::giveTo(object);
    return object;
}

// What the program's own code logs or asserts is no problem of the resource.
wxWindow* XrcGuard::runFactory(const wxString& className) {
    LogSink* session = runtime->swapLogSink(nullptr);
    wxON_BLOCK_EXIT1(runtime->swapLogSink, session);
    return loader_.runFactory(className, m_node->GetLineNumber(), m_parentAsWindow);
}

// The Java constructor makes an object without a GTK widget, and the stock handler creates that before the
// constructor's body runs.
wxObject* XrcGuard::createSubclass(const wxString& subclass, const wxClassInfo* base) {
    TwoStepCreation& creation = *runtime->twoStepCreation;
    wxWindowRef made;
    bool finished = false;
    LogSink* session = runtime->swapLogSink(nullptr);
    runtime->swapLogSink(session);
    auto outer = std::exchange(finish_, [&, node = m_node, parent = m_parent](wxWindow* window) {
        finished = true;
        made = window;
        LogSink* programs = runtime->swapLogSink(session);
        wxON_BLOCK_EXIT1(runtime->swapLogSink, programs);
        createStock(node, parent, window);
    });
    creation.awaited = base;
    wxWindow* returned = runFactory(subclass);
    creation.awaited = nullptr;
    finish_ = outer;
    if (finished) return made && !made->IsBeingDeleted() ? made.get() : nullptr;

    ReportError("the factory of \"" + subclass + "\" constructed no " + m_class);
    if (returned && returned != m_parentAsWindow && returned->GetParent() == m_parentAsWindow) returned->Hide();
    return createStock(m_node, m_parent, nullptr);
}

void XrcGuard::finishCreation(wxWindow* window) {
    TwoStepCreation& creation = *runtime->twoStepCreation;
    if (creation.uncreated != window || !finish_) return;
    creation.uncreated = nullptr;
    std::exchange(finish_, nullptr)(window);
}

wxObject* XrcGuard::createCustom() {
    wxWindow* window = runFactory(m_class);
    if (!window || window->GetParent() != m_parentAsWindow || window->GetContainingSizer()) {
        ReportError("the factory of \"" + m_class + "\" made no new child of the given parent");
        return nullptr;
    }
    window->SetName(GetName());
    window->SetId(GetID());
    if (HasParam("pos")) window->Move(GetPosition());
    if (HasParam("size")) window->SetInitialSize(GetSize());
    SetupWindow(window);
    CreateChildren(window);
    return window;
}

}  // namespace wxosgi
