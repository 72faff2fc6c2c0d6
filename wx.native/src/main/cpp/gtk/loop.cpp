// GLib's main loop, and the mends that have a turn in it.
#include <wx/app.h>

#include "mends.h"
#include "state.h"

namespace wxosgi::port {

void postToLoop(Turn turn, void (*action)()) {
    constexpr int kHighPriority = -100, kDefaultIdlePriority = 200;
    static auto addIdle = gtk::function<unsigned(int, int (*)(void*), void*, void*)>("g_idle_add_full");
    auto runOnce = [](void* data) -> int {
        reinterpret_cast<decltype(action)>(data)();
        return false;
    };
    addIdle(turn == Turn::BeforeInput ? kHighPriority : kDefaultIdlePriority, runOnce, reinterpret_cast<void*>(action),
            nullptr);
}

void runMainLoop() {
    wxTheApp->MainLoop();
}

bool isDirectlyInMainLoop() {
    return gtk::loopDepth() <= 1;
}

const void* holderOfInput() {
    return gtk::holderOfInput();
}

void tidyUpAtIdleTime() {
    endGrabOfHiddenMenu();
    releaseOldStyles();
}

bool takesEvent(wxEvent& event) {
    wxEventType type = event.GetEventType();
    return (type == wxEVT_SIZE && shrinkHugeControl(event)) || (type == wxEVT_SHOW && dropLateShowEvent(event)) ||
           postponeMenuEvent(event);
}

}  // namespace wxosgi::port
