// Keeps GTK from using a widget that a handler has ended in the middle of a change of focus.
#include <wxosgi/gtk.h>

#include "internal.h"

namespace wxosgi {
namespace {

int release(void* widget) {
    static auto unref = gtk::function<void(void*)>("g_object_unref");
    unref(widget);
    return false;
}

void* focusOf(void* window) {
    static auto get = gtk::function<void*(void*)>("gtk_window_get_focus");
    return get(window);
}

// Disabling a window takes the focus from the widget inside it. If that is a cell's or a label's editor, it is freed
// then, and GTK goes on using it.
void keepUntilIdle(void* widget) {
    static auto ref = gtk::function<void*(void*)>("g_object_ref");
    static auto whenIdle = gtk::function<unsigned(int (*)(void*), void*)>("g_idle_add");
    whenIdle(release, ref(widget));
}

void forgetFocus(void* widget, void*) {
    struct List {
        void* window;
        List* next;
    };
    static auto topLevels = gtk::function<List*()>("gtk_window_list_toplevels");
    static auto freeList = gtk::function<void(List*)>("g_list_free");
    static auto setFocus = gtk::function<void(void*, void*)>("gtk_window_set_focus");
    std::unique_ptr<List, decltype(freeList)> windows(topLevels(), freeList);
    for (List* entry = windows.get(); entry; entry = entry->next) {
        if (focusOf(entry->window) == widget) return setFocus(entry->window, nullptr);
    }
}

// If a widget moves to another parent while it is getting the focus, its window does not notice its end.
void forgetFocusWhenDestroyed(void* widget) {
    using Connect = unsigned long(void*, const char*, void (*)(void*, void*), void*, void*, int);
    static auto connect = gtk::function<Connect>("g_signal_connect_data");
    static auto dataOf = gtk::function<void*(void*, const char*)>("g_object_get_data");
    static auto setData = gtk::function<void(void*, const char*, void*)>("g_object_set_data");
    constexpr char kMark[] = "wxosgi-had-focus";
    if (dataOf(widget, kMark)) return;
    setData(widget, kMark, widget);
    connect(widget, "destroy", forgetFocus, nullptr, nullptr, 0);
}

struct Value {
    std::size_t type;
    std::int64_t data[2];
};

int onFocusChange(void*, unsigned, const Value* arguments, void*) {
    static auto objectIn = gtk::function<void*(const Value*)>("g_value_get_object");
    if (void* losing = focusOf(objectIn(&arguments[0]))) keepUntilIdle(losing);
    if (void* gaining = objectIn(&arguments[1])) forgetFocusWhenDestroyed(gaining);
    return true;
}

}  // namespace

void watchFocusChanges() {
    using AddHook = unsigned long(unsigned, unsigned, decltype(&onFocusChange), void*, void*);
    std::size_t windowType = gtk::function<std::size_t()>("gtk_window_get_type")();
    // A class has its signals only once it is in use.
    gtk::function<void*(std::size_t)>("g_type_class_ref")(windowType);
    unsigned signal = gtk::function<unsigned(const char*, std::size_t)>("g_signal_lookup")("set-focus", windowType);
    gtk::function<AddHook>("g_signal_add_emission_hook")(signal, 0, onFocusChange, nullptr, nullptr);
}

}  // namespace wxosgi
