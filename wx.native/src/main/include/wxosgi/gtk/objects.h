// What the mends of wxGTK ask of GTK's objects.
#pragma once

#include <wxosgi/gtk.h>

namespace wxosgi::gtk {

// The type of a GdkEvent, which is its first member.
constexpr int kButtonPress = 4;

enum class Order { BeforeGtk, AfterGtk };

// Among handlers of the same order it runs last, so after those of wx. With a window as the data, wx disconnects it
// when it deletes that window.
template <class Handler>
void connect(void* object, const char* signal, Handler* handler, void* data, Order order = Order::BeforeGtk) {
    static auto connectData =
        function<unsigned long(void*, const char*, Handler*, void*, void*, int)>("g_signal_connect_data");
    connectData(object, signal, handler, data, nullptr, order == Order::AfterGtk);
}

// Unlike a variable in a header, an attachment is the same for the libraries of all bundles.
inline void attach(void* object, const char* key, void* value, void (*release)(void*) = nullptr) {
    static auto setData = function<void(void*, const char*, void*, void (*)(void*))>("g_object_set_data_full");
    setData(object, key, value, release);
}

inline void* attachment(void* object, const char* key) {
    static auto getData = function<void*(void*, const char*)>("g_object_get_data");
    return getData(object, key);
}

inline void* retain(void* object) {
    static auto ref = function<void*(void*)>("g_object_ref");
    return ref(object);
}

// It has the shape of a source's function that runs once.
inline int release(void* object) {
    static auto unref = function<void(void*)>("g_object_unref");
    unref(object);
    return false;
}

inline bool isInside(void* widget, void* ancestor) {
    static auto check = function<int(void*, void*)>("gtk_widget_is_ancestor");
    return check(widget, ancestor);
}

// Null for a widget that is in no window, or is null itself.
inline void* topLevelOf(void* widget) {
    static auto rootOf = function<void*(void*)>("gtk_widget_get_toplevel");
    static auto isTopLevel = function<int(void*)>("gtk_widget_is_toplevel");
    void* root = widget ? rootOf(widget) : nullptr;
    return root && isTopLevel(root) ? root : nullptr;
}

inline void* focusOf(void* topLevel) {
    static auto get = function<void*(void*)>("gtk_window_get_focus");
    return get(topLevel);
}

inline void setFocus(void* topLevel, void* widget) {
    static auto set = function<void(void*, void*)>("gtk_window_set_focus");
    set(topLevel, widget);
}

inline void* defaultDisplay() {
    static auto get = function<void*()>("gdk_display_get_default");
    return get();
}

}  // namespace wxosgi::gtk
