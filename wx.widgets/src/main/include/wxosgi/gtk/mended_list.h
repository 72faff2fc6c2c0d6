// What wxosgi/list_port.h declares, for the list that wx draws itself.
#pragma once

#include <wxosgi/gtk/list_input.h>

namespace wxosgi {

inline void mendLists() {
    ListMends::install();
}

template <class NewIndex, class Apply>
void changeRows(wxListCtrl* list, NewIndex newIndex, Apply apply) {
    if (LabelEditor* editor = LabelEditor::openIn(list); editor && newIndex(editor->row) < 0) editor->end(false);
    for (LabelEditor* editor : LabelEditor::allOf(list)) {
        editor->row = newIndex(editor->row);
        if (editor->row < 0) editor->end(false);
    }
    if (ListRows* rows = ListRows::of(list)) rows->renumber(newIndex);
    apply();
    // wx reports some changes halfway, and a handler may then have chosen a row that was about to go.
    forgetMissingRows(list);
    if (LabelEditor* editor = LabelEditor::openIn(list)) {
        if (editor->row >= list->GetItemCount()) editor->row = -1;
        editor->row < 0 ? editor->end(false) : editor->place();
    }
}

// Once most rows have been selected, wx takes new ones to be selected too.
inline void unselectNewRows(wxListCtrl* list, long first) {
    ListRows* rows = ListRows::of(list);
    if (rows && rows->virtualSelection.IsSelected(first)) {
        rows->virtualSelection.SelectRange(first, list->GetItemCount() - 1, false);
    }
}

// The header would go on resizing a column that has gone.
inline void endColumnDrag(wxListCtrl* list) {
    wxWindow* header = headerOf(list);
    if (header && header->HasCapture()) {
        wxMouseEvent release(wxEVT_LEFT_UP);
        header->ProcessWindowEvent(release);
    }
    // That is when it applies the last width.
    if (header) header->OnInternalIdle();
}

inline void editLabel(wxListCtrl* list, long row) {
    LabelEditor::open(list, row);
}

inline bool endLabelEdit(wxListCtrl* list, bool accept) {
    LabelEditor* editor = LabelEditor::openIn(list);
    if (editor) editor->end(accept);
    return editor;
}

}  // namespace wxosgi
