// A text control's hint, which wx shows itself where the toolkit cannot.
#pragma once

#include <wx/textctrl.h>

namespace wxosgi {

// With several lines, wx shows the hint as if it were the text.
template <class Entry>
bool showsHint(const Entry* entry) {
    if (!entry->HasFlag(wxTE_MULTILINE)) return false;
    wxString hint = entry->GetHint();
    return !hint.empty() && entry->GetLastPosition() == long(hint.length()) && entry->GetValue().empty();
}

}  // namespace wxosgi
