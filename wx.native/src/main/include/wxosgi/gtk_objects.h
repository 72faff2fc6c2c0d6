// Signals and attachments of GTK's objects, for mending what wxGTK does with them.
#pragma once

#include <wxosgi/gtk.h>

namespace wxosgi::gtk {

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

}  // namespace wxosgi::gtk
