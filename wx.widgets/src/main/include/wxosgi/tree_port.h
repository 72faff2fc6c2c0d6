// A tree is wx's own on GTK, and the system's on Windows. The port supplies MendedTree, which is safe and has
// HeldItems.
#pragma once

#include <wx/treectrl.h>

namespace wxosgi {

// For an item that is being deleted.
inline void forgetItem(wxTreeCtrl* tree, wxTreeItemId item);

}  // namespace wxosgi

#ifdef __WXGTK__
#include <wxosgi/gtk/mended_tree.h>
#endif
#ifdef __WXMSW__
#include <wxosgi/msw/mended_tree.h>
#endif
