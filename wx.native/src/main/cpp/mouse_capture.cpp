// wx keeps a stack of the windows that captured the mouse, and leaves deleted ones in it.
#include <wx/weakref.h>
#include <wx/window.h>
#include <wxosgi/port.h>
#include <wxosgi/window_tree.h>

#include "internal.h"

namespace wxosgi {
namespace {

const wxEvent* lossBeingReported = nullptr;

}  // namespace

// Dispatches the event from here, to know for how long wx is in the middle of emptying its stack.
bool dispatchCaptureLoss(wxEvent& event) {
    auto window = wxDynamicCast(event.GetEventObject(), wxWindow);
    if (!window || &event == lossBeingReported) return false;
    const wxEvent* outer = std::exchange(lossBeingReported, &event);
    window->GetEventHandler()->ProcessEvent(event);
    lossBeingReported = outer;
    return true;
}

void dropMouseCapture(wxWindow* root) {
    struct Access : wxWindow {
        using wxWindow::NotifyCaptureLost;
    };
    if (lossBeingReported) return;
    std::vector<wxWindowRef> holders;
    for (int left = 100; left > 0 && wxWindow::GetCapture(); left--) {
        holders.emplace_back(wxWindow::GetCapture());
        holders.back()->ReleaseMouse();
    }
    // A window that could not take the mouse is in the stack all the same.
    Access::NotifyCaptureLost();
    for (auto holder = holders.rbegin(); holder != holders.rend(); ++holder) {
        if (*holder && !isWithin(*holder, root) && port::canCaptureMouse(*holder)) (*holder)->CaptureMouse();
    }
}

}  // namespace wxosgi
