// The repairs for controls that a resource makes, which their constructors in Java apply too.
#pragma once

#include <wxosgi/guarded_books.h>
#include <wxosgi/guarded_editor.h>
#include <wxosgi/list_selection.h>
#include <wxosgi/text_edits.h>

namespace wxosgi {

// An object without its GTK widget, or null if the class needs no guard.
inline wxWindow* constructGuardedControl(const wxString& className) {
    if (className == "wxNotebook") return new Guarded<wxNotebook>;
    if (className == "wxListbook") return new Guarded<wxListbook>;
    if (className == "wxChoicebook") return new Guarded<wxChoicebook>;
    if (className == "wxSimplebook") return new Guarded<wxSimplebook>;
    if (className == "wxTreebook") return new Guarded<wxTreebook>;
    if (className == "wxAuiNotebook") return new Guarded<wxAuiNotebook>;
    if (className == "wxStyledTextCtrl") return new Guarded<wxStyledTextCtrl>;
    return nullptr;
}

// For a window that has been created.
inline void mendControl(wxWindow* window) {
    if (!window->GetHandle()) return;
    if (auto text = wxDynamicCast(window, wxTextCtrl)) TextEdits::watch(text);
    if (auto list = wxDynamicCast(window, wxListBox)) watchCursor(list);
    wxWindow* parent = window->GetParent();
    if (parent && !wxDynamicCast(parent, wxAuiNotebook)) {
        if (auto manager = wxDynamicCast(parent->GetEventHandler(), wxAuiManager)) detachWhenDestroyed(manager, window);
    }
}

}  // namespace wxosgi
