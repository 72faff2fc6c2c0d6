// If a handler hides a menu's owner while the menu opens, GTK goes on to give all input to that menu, for good.
#include <wxosgi/gtk.h>

#include "internal.h"

namespace wxosgi {

void endGrabOfHiddenMenu() {
    static auto holderOfInput = gtk::function<void*()>("gtk_grab_get_current");
    static auto isMapped = gtk::function<int(void*)>("gtk_widget_get_mapped");
    static auto menuType = gtk::function<std::size_t()>("gtk_menu_get_type");
    static auto isInstance = gtk::function<int(void*, std::size_t)>("g_type_check_instance_is_a");
    static auto popDown = gtk::function<void(void*)>("gtk_menu_popdown");
    void* holder = holderOfInput();
    if (holder && isInstance(holder, menuType()) && !isMapped(holder)) popDown(holder);
}

}  // namespace wxosgi
