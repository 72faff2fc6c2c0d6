// What Windows needs around events and the end of windows. It sends its notices in order, so that is little.
#include <wx/dialog.h>
#include <wx/msw/private.h>

#include "internal.h"
#include "loop.h"

namespace wxosgi::port {
namespace {

// Of several that are open, only the innermost is enabled.
BOOL CALLBACK closeIfStockDialog(HWND window, LPARAM) {
    bool isStock = wxGetWindowClass(window) == "#32770" && !wxGetWindowFromHWND(window);
    if (!isStock || !IsWindowVisible(window) || !IsWindowEnabled(window)) return true;
    // A box with Yes and No has no other way out.
    bool canBeClosed = GetDlgItem(window, IDCANCEL) || !GetDlgItem(window, IDNO);
    PostMessageW(window, canBeClosed ? WM_CLOSE : WM_COMMAND, IDNO, 0);
    return false;
}

}  // namespace

void tidyUpAtIdleTime() {}

bool takesEvent(wxEvent&) {
    return false;
}

bool holdsBackFromProgram(wxEvent&) {
    return false;
}

RunningHandler::RunningHandler(wxEventType) {}

RunningHandler::~RunningHandler() = default;

void mendWindow(wxWindow*) {}

bool readyToDeleteWindows() {
    return !isTracking();
}

void prepareToDelete(wxWindow*) {}

void cancelStockDialog(wxDialog*) {
    EnumThreadWindows(GetCurrentThreadId(), closeIfStockDialog, 0);
}

}  // namespace wxosgi::port
