// Keeps what wx remembers of a list box's selection true to its items.
#pragma once

#include <wx/listbox.h>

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

}  // namespace wxosgi
