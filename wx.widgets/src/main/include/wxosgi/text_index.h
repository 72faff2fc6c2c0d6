// Java counts UTF-16 units. wx counts code points or such units, as the system does, and may count a line end twice.
#pragma once

#include <wxosgi/binding.h>
#include <wxosgi/control_port.h>

namespace wxosgi {

inline int unitsOf(wxUniChar character) {
    return character.GetValue() > 0xFFFF ? 2 : 1;
}

// A negative position means "none" in both.
inline int javaIndex(const wxString& text, long position, int lineEnd = 1) {
    if (position < 0) return position;
    int index = 0;
    for (auto next = text.begin(); next != text.end() && position > 0; ++next) {
        index += unitsOf(*next);
        position -= *next == '\n' ? lineEnd : 1;
    }
    return index;
}

inline long wxPositionOf(const wxString& text, const char* name, int index, int lineEnd = 1) {
    checkIndex(name, index, 0, javaIndex(text, text.length()) + 1);
    long position = 0;
    auto next = text.begin();
    for (; index > 0; ++next) {
        index -= unitsOf(*next);
        position += *next == '\n' ? lineEnd : 1;
    }
    bool isBeforeSecondHalf = next != text.end() && ((*next).GetValue() & ~0x3FF) == 0xDC00;
    if (index < 0 || isBeforeSecondHalf) fail(Fault::Argument, wxString(name) << " is inside a surrogate pair");
    return position;
}

// For the end of a range, where -1 stands for the end of the text.
inline long wxEndOf(const wxString& text, const char* name, int index, int lineEnd = 1) {
    if (index == -1) return text.length() + (lineEnd > 1 ? (lineEnd - 1) * text.Freq('\n') : 0);
    return wxPositionOf(text, name, index, lineEnd);
}

// Two times -1 selects all. The ends may be in either order.
template <class Entry>
void selectText(Entry* entry, int from, int to) {
    if (from == -1 && to == -1) return entry->SelectAll();
    wxString text = entry->GetValue();
    int lineEnd = port::positionsOfLineEnd(entry);
    long start = wxEndOf(text, "from", from, lineEnd);
    entry->SetSelection(start, wxEndOf(text, "to", to, lineEnd));
}

}  // namespace wxosgi
