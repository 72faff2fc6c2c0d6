// Takes from GTK what would lead back to a window that is about to be deleted.
#include <wx/textentry.h>
#include <wx/window.h>
#include <wxosgi/gtk.h>

#include "mends.h"

namespace wxosgi::port {
namespace {

// wx waits for the end of each key press in a text. GTK does not report that if a handler has taken the control off the
// screen, and wx would take the loss of the focus for it, in the middle of its destructors.
void stopAwaitingEndOfKey(wxWindow* window) {
    constexpr int kMatchData = 16;
    static auto disconnect = gtk::function<unsigned(void*, int, unsigned, unsigned, void*, void*, void*)>(
        "g_signal_handlers_disconnect_matched");
    auto entry = dynamic_cast<wxTextEntry*>(window);
    if (entry && entry->GTKGetCoalesceData())
        disconnect(window->GetConnectWidget(), kMatchData, 0, 0, nullptr, nullptr, entry);
}

}  // namespace

void prepareToDelete(wxWindow* window) {
    closeMenuInside(window);
    stopAwaitingEndOfKey(window);
}

}  // namespace wxosgi::port
