// The repairs for controls that a resource makes, which their constructors in Java apply too.
#pragma once

#include <wxosgi/control_port.h>
#include <wxosgi/guarded_books.h>
#include <wxosgi/guarded_editor.h>

namespace wxosgi {

// An object that is not yet created, or null if the class needs no guard.
inline wxWindow* constructGuardedControl(const wxString& className) {
    if (className == "wxNotebook") return new Guarded<wxNotebook>;
    if (className == "wxListbook") return new Guarded<wxListbook>;
    if (className == "wxChoicebook") return new Guarded<wxChoicebook>;
    if (className == "wxSimplebook") return new Guarded<wxSimplebook>;
    if (className == "wxTreebook") return new Guarded<wxTreebook>;
    if (className == "wxAuiNotebook") return new Guarded<wxAuiNotebook>;
    if (className == "wxStyledTextCtrl") return new Guarded<wxStyledTextCtrl>;
    if (className == "wxTextCtrl") return new Guarded<wxTextCtrl>;
    return nullptr;
}

// For a window that has been created.
inline void mendControl(wxWindow* window) {
    if (!window->GetHandle()) return;
    port::mendControl(window);
    wxWindow* parent = window->GetParent();
    if (parent && !wxDynamicCast(parent, wxAuiNotebook)) {
        if (auto manager = wxDynamicCast(parent->GetEventHandler(), wxAuiManager)) detachWhenDestroyed(manager, window);
    }
}

}  // namespace wxosgi
