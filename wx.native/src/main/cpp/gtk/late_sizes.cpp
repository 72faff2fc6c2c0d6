// GTK sizes some windows at a moment when it could not take what a handler may do. The program hears of those later.
#include <wx/scopeguard.h>
#include <wx/toolbar.h>
#include <wxosgi/gtk/objects.h>

#include "mends.h"

namespace wxosgi::port {
namespace {

constexpr char kIsDue[] = "wxosgi-size-event-is-due";

const wxEvent* beingSent = nullptr;

// GTK lays a window out for the first time when it counts as visible but has no surface yet. It aborts if anything then
// brings the window to the front, as giving the focus to one of its controls does.
bool isAboutToAppear(const wxWindow* window) {
    static auto isVisible = gtk::function<int(void*)>("gtk_widget_get_visible");
    static auto surfaceOf = gtk::function<void*(void*)>("gtk_widget_get_window");
    void* top = gtk::topLevelOf(window->GetHandle());
    return top && isVisible(top) && !surfaceOf(top);
}

// GTK sizes the controls of a tool bar while it walks through the tools, which a handler of that size may delete.
bool isTool(const wxWindow* window) {
    return wxDynamicCast(window->GetParent(), wxToolBar);
}

void sendSize(wxWindow* window) {
    gtk::attach(window->GetHandle(), kIsDue, nullptr);
    wxSizeEvent event(window->GetSize(), window->GetId());
    event.SetEventObject(window);
    const wxEvent* outer = std::exchange(beingSent, &event);
    wxON_BLOCK_EXIT_SET(beingSent, outer);
    window->HandleWindowEvent(event);
}

}  // namespace

bool holdsBackFromProgram(wxEvent& event) {
    auto window = event.GetEventType() == wxEVT_SIZE ? wxDynamicCast(event.GetEventObject(), wxWindow) : nullptr;
    if (!window || !window->GetHandle()) return false;
    if (!isAboutToAppear(window) && (!isTool(window) || &event == beingSent)) return false;
    // This is asked once for each handler.
    if (!gtk::attachment(window->GetHandle(), kIsDue)) {
        gtk::attach(window->GetHandle(), kIsDue, window);
        window->CallAfter([window] { sendSize(window); });
    }
    return true;
}

}  // namespace wxosgi::port
