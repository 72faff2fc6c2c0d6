// wx tells GTK only halfway of a notebook's child that is not a page. When the notebook moves to another parent, GTK
// would leave that child with a window that is gone, and abort later.
#include <wx/notebook.h>
#include <wxosgi/gtk/objects.h>

#include "mends.h"

namespace wxosgi {
namespace {

void unrealizeChildren(void*, wxWindow* book) {
    static auto unrealize = gtk::function<void(void*)>("gtk_widget_unrealize");
    for (wxWindow* child : book->GetChildren()) {
        if (!child->IsTopLevel() && child->GetHandle()) unrealize(child->GetHandle());
    }
}

}  // namespace

void port::mendWindow(wxWindow* window) {
    if (!wxDynamicCast(window, wxNotebook) || !window->GetHandle()) return;
    gtk::connect(window->GetHandle(), "unrealize", unrealizeChildren, window);
}

}  // namespace wxosgi
