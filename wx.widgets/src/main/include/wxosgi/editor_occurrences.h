// To select each occurrence of the main selection, Scintilla searches on from the end of the last. An empty one has it
// do that for ever.
#pragma once

#include <wx/stc/stc.h>
#include <wxosgi/binding.h>

namespace wxosgi {

inline bool findsEmptyText(wxStyledTextCtrl* editor, const wxString& pattern, int from, int to) {
    for (int end = 0;; from = end) {
        int start = editor->FindText(from, to, pattern, editor->GetSearchFlags(), &end);
        if (start < 0) return false;
        if (end <= start) return true;
    }
}

inline void selectEachOccurrence(wxStyledTextCtrl* editor) {
    // Otherwise it only selects the word at the caret.
    if (editor->GetMultipleSelection() && !editor->GetSelectionEmpty()) {
        int main = editor->GetMainSelection();
        int start = editor->GetSelectionNStart(main), end = editor->GetSelectionNEnd(main);
        if (start == end) return;
        int first = editor->GetTargetStart(), last = editor->GetTargetEnd();
        bool isPattern = editor->GetSearchFlags() & wxSTC_FIND_REGEXP;
        for (auto [from, to] : {std::pair(first, last), std::pair(first, start), std::pair(end, last)}) {
            if (isPattern && from <= to && findsEmptyText(editor, editor->GetTextRange(start, end), from, to)) {
                fail(Fault::State, "the search flags make the selection a pattern, which matches empty text");
            }
        }
    }
    editor->MultipleSelectAddEach();
}

}  // namespace wxosgi
