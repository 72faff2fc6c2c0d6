// What the specs of controls need of the toolkit's own controls. Each port defines all of it.
#pragma once

#include <wx/choice.h>
#include <wx/notebook.h>
#include <wx/radiobut.h>
#include <wx/textctrl.h>
#include <wxosgi/text_hint.h>

namespace wxosgi::port {

// For a control that has been created. It may also specialise GuardOf.
inline void mendControl(wxWindow* control);

// Makes what a program does to the text one edit, as the toolkit does for what the user does.
template <class Entry, class Change>
void editText(Entry* entry, Change change);
template <class Entry>
bool suggest(Entry* entry, const wxArrayString& choices);

// How many positions the control counts for what is one character in its value.
inline int positionsOfLineEnd(const wxWindow* entry);

// In constant time.
inline int countOf(const wxChoice* choice);

// For one that belongs to no group.
inline void prepareToClear(wxRadioButton* button);

inline bool canTurnTo(const wxWindow* notebookPage);
inline void prepareToDelete(wxNotebook* book);

}  // namespace wxosgi::port

#ifdef __WXGTK__
#include <wxosgi/gtk/controls.h>
#endif
#ifdef __WXMSW__
#include <wxosgi/msw/controls.h>
#endif
