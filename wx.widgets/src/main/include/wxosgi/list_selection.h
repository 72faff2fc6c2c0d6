// Keeps what wx and GTK remember of a list box's selection true to its items.
#pragma once

#include <wx/listbox.h>
#include <wxosgi/event_hold.h>
#include <wxosgi/gtk_objects.h>

namespace wxosgi {

// wx sends no event when the user picks the index that it has reported last, even if that is another item by now.
inline void rememberSelection(wxWindow* control) {
    struct Access : wxListBox {
        using wxListBox::m_oldSelections;
    };
    auto list = wxDynamicCast(control, wxListBox);
    if (!list || list->HasMultipleSelection()) return;
    wxArrayInt& reported = list->*&Access::m_oldSelections;
    reported.clear();
    if (int selected = list->GetSelection(); selected != wxNOT_FOUND) reported.push_back(selected);
}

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

inline void watchCursor(wxListBox* list) {
    gtk::connect(list->GetConnectWidget(), "move-cursor", moveCursorBeforeTelling, list);
}

}  // namespace wxosgi
