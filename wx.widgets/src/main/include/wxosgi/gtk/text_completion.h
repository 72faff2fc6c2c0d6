// wx takes TE_PROCESS_ENTER from a control while its suggestions show, and can lose track of having done so.
#pragma once

#include <wx/textctrl.h>
#include <wxosgi/gtk/objects.h>

namespace wxosgi::port {

inline void followSuggestions(void* entry, int isFree, wxWindow* control) {
    static auto hasFocus = gtk::function<int(void*)>("gtk_widget_has_focus");
    bool takesEnter = isFree || !hasFocus(entry);
    if (control->HasFlag(wxTE_PROCESS_ENTER) != takesEnter) control->ToggleWindowStyle(wxTE_PROCESS_ENTER);
}

template <class Entry>
bool suggest(Entry* control, const wxArrayString& choices) {
    constexpr char kFollowed[] = "wxosgi-suggestions";
    if (!control->AutoComplete(choices)) return false;
    void* entry = control->GetConnectWidget();
    if (control->HasFlag(wxTE_PROCESS_ENTER) && !gtk::attachment(entry, kFollowed)) {
        gtk::attach(entry, kFollowed, control);
        gtk::connect(entry, "grab-notify", followSuggestions, static_cast<wxWindow*>(control), gtk::Order::AfterGtk);
    }
    return true;
}

}  // namespace wxosgi::port
