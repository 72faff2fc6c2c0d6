// If a handler hides or ends a menu's owner while the menu opens, GTK goes on to give all input to that menu, for good.
#include <wx/window.h>

#include "mends.h"
#include "state.h"

namespace wxosgi {
namespace {

void* menuThatHoldsInput() {
    static std::size_t menuType = gtk::type("gtk_menu_get_type");
    void* holder = gtk::holderOfInput();
    return gtk::isInstance(holder, menuType) ? holder : nullptr;
}

void popDown(void* menu) {
    static auto close = gtk::function<void(void*)>("gtk_menu_popdown");
    close(menu);
}

}  // namespace

bool isWaitingInMenu() {
    return menuThatHoldsInput() && gtk::loopDepth() > 1 + static_cast<int>(modalDialogs.size());
}

void endGrabOfHiddenMenu() {
    static auto isMapped = gtk::function<int(void*)>("gtk_widget_get_mapped");
    if (void* menu = menuThatHoldsInput(); menu && !isMapped(menu)) popDown(menu);
}

void closeMenuInside(wxWindow* window) {
    static auto ownerOf = gtk::function<void*(void*)>("gtk_menu_get_attach_widget");
    void* menu = window->GetHandle() ? menuThatHoldsInput() : nullptr;
    void* owner = menu ? ownerOf(menu) : nullptr;
    if (owner && (owner == window->GetHandle() || gtk::isInside(owner, window->GetHandle()))) popDown(menu);
}

}  // namespace wxosgi
