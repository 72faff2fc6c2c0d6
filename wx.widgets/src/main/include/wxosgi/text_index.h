// wx counts code points, Java counts UTF-16 units.
#pragma once

#include <wxosgi/binding.h>

namespace wxosgi {

inline int unitsOf(wxUniChar character) {
    return character.GetValue() > 0xFFFF ? 2 : 1;
}

// A negative position means "none" in both.
inline int javaIndex(const wxString& text, long position) {
    if (position < 0) return position;
    int index = 0;
    for (auto next = text.begin(); next != text.end() && position > 0; ++next, --position) index += unitsOf(*next);
    return index;
}

inline long wxPositionOf(const wxString& text, const char* name, int index) {
    checkIndex(name, index, 0, javaIndex(text, text.length()) + 1);
    long position = 0;
    for (auto next = text.begin(); index > 0; ++next, ++position) index -= unitsOf(*next);
    if (index < 0) fail(Fault::Argument, wxString(name) << " is inside a surrogate pair");
    return position;
}

// For the end of a range, where -1 stands for the end of the text.
inline long wxEndOf(const wxString& text, const char* name, int index) {
    return index == -1 ? text.length() : wxPositionOf(text, name, index);
}

// Two times -1 selects all. The ends may be in either order.
template <class Entry>
void selectText(Entry* entry, int from, int to) {
    if (from == -1 && to == -1) return entry->SelectAll();
    wxString text = entry->GetValue();
    long start = wxEndOf(text, "from", from);
    entry->SetSelection(start, wxEndOf(text, "to", to));
}

}  // namespace wxosgi
