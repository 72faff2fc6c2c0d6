// What wxosgi/control_port.h declares, for wxMSW. Windows' controls keep no places across a change.
#pragma once

namespace wxosgi::port {

inline void mendControl(wxWindow*) {}

template <class Entry, class Change>
void editText(Entry* entry, Change change) {
    if (showsHint(entry)) entry->ChangeValue("");
    change();
}

template <class Entry>
bool suggest(Entry* entry, const wxArrayString& choices) {
    return entry->AutoComplete(choices);
}

inline int positionsOfLineEnd(const wxWindow* entry) {
    auto text = wxDynamicCast(entry, wxTextCtrl);
    return text && text->IsMultiLine() && !text->IsRich() ? 2 : 1;
}

inline int countOf(const wxChoice* choice) {
    return choice->GetCount();
}

inline void prepareToClear(wxRadioButton*) {}

// All pages but the current one are hidden here.
inline bool canTurnTo(const wxWindow*) {
    return true;
}

inline void prepareToDelete(wxNotebook*) {}

}  // namespace wxosgi::port
