// What the repairs of GTK ask of the toolkit as a whole.
#pragma once

#include <wxosgi/gtk/objects.h>

#include <memory>
#include <vector>

namespace wxosgi::gtk {

// A GValue.
struct Value {
    std::size_t type;
    std::int64_t data[2];

    void* object() const {
        static auto objectIn = function<void*(const Value*)>("g_value_get_object");
        return objectIn(this);
    }
};

// By the name of its function, such as "gtk_menu_get_type".
inline std::size_t type(const char* getter) {
    return function<std::size_t()>(getter)();
}

inline bool isInstance(void* object, std::size_t type) {
    static auto check = function<int(void*, std::size_t)>("g_type_check_instance_is_a");
    return object && check(object, type);
}

// The action gets the sender and the arguments of that signal, from every object of the type, before any handler does.
// Returns the signal's number.
inline unsigned watchSignal(std::size_t type, const char* name, void (*action)(const Value*)) {
    using Hook = int(void*, unsigned, const Value*, void*);
    Hook* hook = [](void*, unsigned, const Value* arguments, void* data) -> int {
        reinterpret_cast<decltype(action)>(data)(arguments);
        return true;
    };
    // A class has its signals only once it is in use.
    function<void*(std::size_t)>("g_type_class_ref")(type);
    unsigned signal = function<unsigned(const char*, std::size_t)>("g_signal_lookup")(name, type);
    function<unsigned long(unsigned, unsigned, Hook*, void*, void*)>("g_signal_add_emission_hook")(
        signal, 0, hook, reinterpret_cast<void*>(action), nullptr);
    return signal;
}

// One in the main loop, and more in each that runs inside it.
inline int loopDepth() {
    static auto depth = function<int()>("g_main_depth");
    return depth();
}

// The widget that gets all input, if any does.
inline void* holderOfInput() {
    static auto currentGrab = function<void*()>("gtk_grab_get_current");
    return currentGrab();
}

// Among them are GTK's own, of which wx knows nothing.
inline std::vector<void*> topLevelWindows() {
    struct List {
        void* window;
        List* next;
    };
    static auto list = function<List*()>("gtk_window_list_toplevels");
    static auto freeList = function<void(List*)>("g_list_free");
    std::unique_ptr<List, decltype(freeList)> first(list(), freeList);
    std::vector<void*> windows;
    for (List* entry = first.get(); entry; entry = entry->next) windows.push_back(entry->window);
    return windows;
}

}  // namespace wxosgi::gtk
