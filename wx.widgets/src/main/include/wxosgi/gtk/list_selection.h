// Has a list box report a new selection only once GTK is done with the row.
#pragma once

#include <wx/listbox.h>
#include <wxosgi/event_hold.h>
#include <wxosgi/gtk/objects.h>

namespace wxosgi::port {

// After Page Up and Page Down, GTK goes on with the row that it has selected, which a handler may have deleted.
inline int moveCursorBeforeTelling(void* view, int step, int count, wxListBox* list) {
    static auto emit = gtk::function<void(void*, const char*, ...)>("g_signal_emit_by_name");
    static auto stop = gtk::function<void(void*, const char*)>("g_signal_stop_emission_by_name");
    static bool isPassingOn = false;
    int moved = false;
    if (std::exchange(isPassingOn, false)) return moved;
    sendAfterwards(
        list->GetEventHandler(),
        [=](wxEvent& event) { return event.GetEventType() == wxEVT_LISTBOX && event.GetEventObject() == list; },
        [&] {
            isPassingOn = true;
            emit(view, "move-cursor", step, count, &moved);
        });
    stop(view, "move-cursor");
    return moved;
}

// The same goes for the row of a click with the control key.
struct HeldClick {
    static constexpr char kKey[] = "wxosgi-held-click";

    explicit HeldClick(wxListBox* list)
        : hold([this, list](wxEvent& event) {
              bool isSelection = event.GetEventType() == wxEVT_LISTBOX && event.GetEventObject() == list;
              if (isSelection) events.emplace_back(event.Clone());
              return isSelection;
          }) {}

    static int begin(void* view, const int* eventType, wxListBox* list) {
        if (*eventType == gtk::kButtonPress && !gtk::attachment(view, kKey)) {
            gtk::attach(view, kKey, new HeldClick(list), [](void* held) { delete static_cast<HeldClick*>(held); });
        }
        return false;
    }

    static void end(void* view, const void*, wxListBox* list) {
        auto held = static_cast<HeldClick*>(gtk::attachment(view, kKey));
        if (!held) return;
        auto events = std::move(held->events);
        gtk::attach(view, kKey, nullptr);
        for (const auto& event : events) list->GetEventHandler()->SafelyProcessEvent(*event);
    }

    std::vector<std::unique_ptr<wxEvent>> events;
    EventHold hold;
};

inline void watchCursor(wxListBox* list) {
    gtk::connect(list->GetConnectWidget(), "event", HeldClick::begin, list);
    gtk::connect(list->GetConnectWidget(), "event-after", HeldClick::end, list);
    gtk::connect(list->GetConnectWidget(), "move-cursor", moveCursorBeforeTelling, list);
}

}  // namespace wxosgi::port
