// GTK lays a window out for the first time when it counts as visible but has no surface yet. It aborts if anything then
// brings the window to the front, as giving the focus to one of its controls does.
#include <wx/window.h>
#include <wxosgi/gtk.h>

#include "internal.h"

namespace wxosgi {

bool postponeEarlySizeEvent(wxEvent& event) {
    static auto topLevelOf = gtk::function<void*(void*)>("gtk_widget_get_toplevel");
    static auto isTopLevel = gtk::function<int(void*)>("gtk_widget_is_toplevel");
    static auto isVisible = gtk::function<int(void*)>("gtk_widget_get_visible");
    static auto surfaceOf = gtk::function<void*(void*)>("gtk_widget_get_window");
    auto window = event.GetEventType() == wxEVT_SIZE ? wxDynamicCast(event.GetEventObject(), wxWindow) : nullptr;
    void* top = window && window->GetHandle() ? topLevelOf(window->GetHandle()) : nullptr;
    if (!top || !isTopLevel(top) || !isVisible(top) || surfaceOf(top)) return false;
    window->PostSizeEvent();
    return true;
}

}  // namespace wxosgi
