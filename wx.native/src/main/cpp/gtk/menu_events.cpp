// GTK reports a menu's opening, highlights and closing while it is halfway through moving the highlight. It crashes if
// a handler closes the menu then, as any dialog does, or removes an item. So those events wait until GTK has returned.
// They keep their order, and come before further input, painting and the chosen item's command.
#include <wx/menu.h>
#include <wx/scopeguard.h>
#include <wx/weakref.h>

#include <deque>

#include "mends.h"
#include "state.h"

namespace wxosgi {
namespace {

struct Report {
    wxEventType type;
    int id;
    wxWeakRef<wxMenu> menu;
    wxWindowRef window;
};

auto& waiting = *new std::deque<Report>;
const wxEvent* beingSent = nullptr;

void sendWaiting() {
    while (!waiting.empty()) {
        Report report = waiting.front();
        waiting.pop_front();
        // For a loop that the handler runs.
        if (!waiting.empty()) port::postToLoop(port::Turn::BeforeInput, sendWaiting);
        // The frame still has to take back the help text of a menu that is gone.
        if (!report.menu && report.type != wxEVT_MENU_CLOSE) continue;
        wxMenuEvent event(report.type, report.id, report.menu);
        const wxEvent* outer = std::exchange(beingSent, &event);
        wxON_BLOCK_EXIT_SET(beingSent, outer);
        wxMenu::ProcessMenuEvent(report.menu, event, report.window);
    }
}

void sendBeforeCommand(const gtk::Value* arguments) {
    static auto submenuOf = gtk::function<void*(void*)>("gtk_menu_item_get_submenu");
    if (!submenuOf(arguments[0].object())) sendWaiting();
}

// wx takes the submenu from an item before it destroys that, and GTK then leaves running the timer that would open it.
void keepWhileSubmenuIsDue(const gtk::Value* arguments) {
    constexpr unsigned kLongerThanTimer = 1000;
    static auto after = gtk::function<unsigned(unsigned, int (*)(void*), void*)>("g_timeout_add");
    after(kLongerThanTimer, gtk::release, gtk::retain(arguments[0].object()));
}

}  // namespace

bool postponeMenuEvent(wxEvent& event) {
    wxEventType type = event.GetEventType();
    if (type != wxEVT_MENU_HIGHLIGHT && type != wxEVT_MENU_OPEN && type != wxEVT_MENU_CLOSE) return false;
    auto report = wxDynamicCast(&event, wxMenuEvent);
    wxMenu* menu = report ? report->GetMenu() : nullptr;
    if (!menu || &event == beingSent) return false;
    // A pop-up menu itself opens and closes inside the call that shows it, and may be gone after that.
    if (type != wxEVT_MENU_HIGHLIGHT && report->IsPopup()) {
        sendWaiting();
        return false;
    }
    if (waiting.empty()) port::postToLoop(port::Turn::BeforeInput, sendWaiting);
    waiting.push_back({type, report->GetMenuId(), menu, menu->GetWindow()});
    return true;
}

void watchMenuItems() {
    std::size_t item = gtk::type("gtk_menu_item_get_type");
    gtk::watchSignal(item, "activate", sendBeforeCommand);
    gtk::watchSignal(item, "select", keepWhileSubmenuIsDue);
}

}  // namespace wxosgi
