// Keeps GTK from using a widget that a handler has ended in the middle of a change of focus.
#include "mends.h"
#include "state.h"

namespace wxosgi {
namespace {

// Disabling a window takes the focus from the widget inside it. If that is a cell's or a label's editor, it is freed
// then, and GTK goes on using it.
void keepUntilIdle(void* widget) {
    static auto whenIdle = gtk::function<unsigned(int (*)(void*), void*)>("g_idle_add");
    whenIdle(gtk::release, gtk::retain(widget));
}

void forgetFocus(void* widget, void*) {
    for (void* window : gtk::topLevelWindows()) {
        if (gtk::focusOf(window) == widget) return gtk::setFocus(window, nullptr);
    }
}

// If a widget moves to another parent while it is getting the focus, its window does not notice its end.
void forgetFocusWhenDestroyed(void* widget) {
    constexpr char kMark[] = "wxosgi-had-focus";
    if (gtk::attachment(widget, kMark)) return;
    gtk::attach(widget, kMark, widget);
    gtk::connect(widget, "destroy", forgetFocus, nullptr);
}

void onFocusChange(const gtk::Value* arguments) {
    if (void* losing = gtk::focusOf(arguments[0].object())) keepUntilIdle(losing);
    if (void* gaining = arguments[1].object()) forgetFocusWhenDestroyed(gaining);
}

}  // namespace

void watchFocusChanges() {
    gtk::watchSignal(gtk::type("gtk_window_get_type"), "set-focus", onFocusChange);
}

}  // namespace wxosgi
