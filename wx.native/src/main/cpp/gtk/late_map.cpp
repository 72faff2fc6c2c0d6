// If a top-level window is hidden before the display has reported its mapping, wx takes that report to mean that the
// window is shown again. It would then pass for shown, and ignore the next request to show it.
#include <wx/toplevel.h>
#include <wxosgi/gtk.h>

#include "mends.h"

namespace wxosgi {

bool dropLateShowEvent(wxEvent& event) {
    static auto isVisible = gtk::function<int(void*)>("gtk_widget_get_visible");
    auto* window = dynamic_cast<wxTopLevelWindow*>(event.GetEventObject());
    if (!window || !window->IsShown() || !window->GetHandle() || isVisible(window->GetHandle())) return false;
    window->wxWindowBase::Show(false);
    return true;
}

}  // namespace wxosgi
