// What wxosgi/list_port.h declares, for Windows' list, which keeps its own indices true.
#pragma once

#include <wx/msw/wrapcctl.h>

namespace wxosgi {

inline void mendLists() {}

// The editor would write to whichever row has come to have its index.
template <class NewIndex, class Apply>
void changeRows(wxListCtrl* list, NewIndex, Apply apply) {
    endLabelEdit(list, false);
    apply();
}

inline void forgetMissingRows(const wxListCtrl*) {}

inline void unselectNewRows(wxListCtrl*, long) {}

inline void endColumnDrag(wxListCtrl* list) {
    if (HWND header = ListView_GetHeader(list->GetHWND()); header && ::GetCapture() == header) ::ReleaseCapture();
}

inline void setLabel(wxListCtrl* list, long row, const wxString& text) {
    list->SetItemText(row, text);
}

// Windows opens an editor only in a list that has the focus and the style for it.
inline void editLabel(wxListCtrl* list, long row) {
    endLabelEdit(list, true);
    HWND control = list->GetHWND();
    LONG style = GetWindowLongW(control, GWL_STYLE);
    SetWindowLongW(control, GWL_STYLE, style | LVS_EDITLABELS);
    if (row < list->GetItemCount()) list->EditLabel(row);
    SetWindowLongW(control, GWL_STYLE,
                   (GetWindowLongW(control, GWL_STYLE) & ~LVS_EDITLABELS) | (style & LVS_EDITLABELS));
}

inline bool endLabelEdit(wxListCtrl* list, bool accept) {
    return ListView_GetEditControl(list->GetHWND()) && list->EndEditLabel(!accept);
}

}  // namespace wxosgi
