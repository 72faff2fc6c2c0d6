// GTK sizes the controls of a tool bar while it walks through the tools, which a handler of that size may delete.
#include <wx/scopeguard.h>
#include <wx/toolbar.h>

#include "internal.h"

namespace wxosgi {

bool postponeToolSizeEvent(wxEvent& event) {
    static const wxEvent* beingSent = nullptr;
    if (event.GetEventType() != wxEVT_SIZE || &event == beingSent) return false;
    auto control = wxDynamicCast(event.GetEventObject(), wxWindow);
    if (!control || !wxDynamicCast(control->GetParent(), wxToolBar)) return false;
    control->CallAfter([control] {
        wxSizeEvent later(control->GetSize(), control->GetId());
        later.SetEventObject(control);
        const wxEvent* outer = std::exchange(beingSent, &later);
        wxON_BLOCK_EXIT_SET(beingSent, outer);
        control->HandleWindowEvent(later);
    });
    return true;
}

}  // namespace wxosgi
