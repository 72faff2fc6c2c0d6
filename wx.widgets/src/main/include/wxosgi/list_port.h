// A list is wx's own on GTK, and the system's on Windows. Each port defines all of this.
#pragma once

#include <wx/listctrl.h>

namespace wxosgi {

// From now on, for all lists, those that are parts of other controls too.
inline void mendLists();

// The first function gives the new index of a row, or -1 for one that goes. The second makes the change.
template <class NewIndex, class Apply>
void changeRows(wxListCtrl* list, NewIndex newIndex, Apply apply);
// After any other change that may have left fewer rows.
inline void forgetMissingRows(const wxListCtrl* list);
// After a virtual list has grown.
inline void unselectNewRows(wxListCtrl* list, long first);
// Before a column goes.
inline void endColumnDrag(wxListCtrl* list);

inline void setLabel(wxListCtrl* list, long row, const wxString& text);
inline void editLabel(wxListCtrl* list, long row);
// Tells whether a label was being edited.
inline bool endLabelEdit(wxListCtrl* list, bool accept);

}  // namespace wxosgi

#ifdef __WXGTK__
#include <wxosgi/gtk/mended_list.h>
#endif
#ifdef __WXMSW__
#include <wxosgi/msw/mended_list.h>
#endif
