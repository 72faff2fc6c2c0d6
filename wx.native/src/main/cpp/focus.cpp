// Disabling a window takes the focus from the widget inside it. If that is a cell's or a label's editor, it is freed
// then, and GTK goes on using it. So each widget that loses the focus is kept until the loop is idle.
#include <wxosgi/gtk.h>

#include "internal.h"

namespace wxosgi {
namespace {

int release(void* widget) {
    static auto unref = gtk::function<void(void*)>("g_object_unref");
    unref(widget);
    return false;
}

int keepOldFocus(void*, unsigned, const void* arguments, void*) {
    static auto objectIn = gtk::function<void*(const void*)>("g_value_get_object");
    static auto focusOf = gtk::function<void*(void*)>("gtk_window_get_focus");
    static auto ref = gtk::function<void*(void*)>("g_object_ref");
    static auto whenIdle = gtk::function<unsigned(int (*)(void*), void*)>("g_idle_add");
    if (void* widget = focusOf(objectIn(arguments))) whenIdle(release, ref(widget));
    return true;
}

}  // namespace

void keepWidgetsThatLoseFocus() {
    using AddHook = unsigned long(unsigned, unsigned, decltype(&keepOldFocus), void*, void*);
    std::size_t windowType = gtk::function<std::size_t()>("gtk_window_get_type")();
    // A class has its signals only once it is in use.
    gtk::function<void*(std::size_t)>("g_type_class_ref")(windowType);
    unsigned signal = gtk::function<unsigned(const char*, std::size_t)>("g_signal_lookup")("set-focus", windowType);
    gtk::function<AddHook>("g_signal_add_emission_hook")(signal, 0, keepOldFocus, nullptr, nullptr);
}

}  // namespace wxosgi
