// What wxosgi/port.h declares, for wxMSW.
#pragma once

#include <wx/msw/private.h>
#include <wx/utils.h>
#include <wxosgi/activation.h>

namespace wxosgi::port {

// wx gives a dialog of the system no window, and a control of the system the class of its kind.
inline bool hasClientArea(const wxWindow* window) {
    if (!window->GetHWND()) return false;
    return window->IsTopLevel() || wxGetWindowClass(window->GetHWND()).StartsWith("wx");
}

inline bool hasScrollBar(const wxWindow* window, wxOrientation orientation) {
    return window->GetHWND() && window->CanScroll(orientation);
}

inline bool canCaptureMouse(const wxWindow* window) {
    return window->GetHWND();
}

inline bool isBeingPainted(const wxWindow* window) {
    for (const Activation* running = *runtime->activations; running; running = running->outer) {
        if (running->type == wxEVT_PAINT) return running->object == static_cast<const wxObject*>(window);
    }
    return false;
}

// Windows knows a control by a handle, which stays valid wherever the control moves.
inline bool isBeingClicked(const wxWindow*) {
    return false;
}

inline void prepareToDisable(wxWindow*) {}

inline void prepareToLeaveParent(wxWindow*) {}

// Of a top-level window, only what is inside its frame and below its menus.
inline wxRect drawnPart(wxWindow* window) {
    RECT inside = wxGetClientRect(window->GetHWND());
    MapWindowPoints(window->GetHWND(), HWND_DESKTOP, reinterpret_cast<POINT*>(&inside), 2);
    return window->IsTopLevel() ? wxRectFromRECT(inside) : wxRectFromRECT(wxGetWindowRect(window->GetHWND()));
}

inline wxSize prepareToDraw(wxWindow* window) {
    RedrawWindow(window->GetHWND(), nullptr, nullptr, RDW_UPDATENOW | RDW_ALLCHILDREN);
    return drawnPart(window).GetSize();
}

// Windows keeps a picture of each top-level window. Asked to print themselves, the windows that wx paints stay blank.
inline void drawWindow(wxWindow* window, wxDC& target) {
    HWND top = GetAncestor(window->GetHWND(), GA_ROOT);
    wxRect part = drawnPart(window);
    part.Offset(-wxRectFromRECT(wxGetWindowRect(top)).GetPosition());
    HDC picture = GetDCEx(top, nullptr, DCX_WINDOW | DCX_CACHE);
    BitBlt(target.GetHDC(), 0, 0, part.width, part.height, picture, part.x, part.y, SRCCOPY);
    ReleaseDC(top, picture);
}

inline void requestAttention(wxTopLevelWindow* window) {
    window->RequestUserAttention();
}

inline bool isInNativeMenu(const wxMenuItem* item) {
    return item->GetMenu();
}

inline void pick(wxMenuItem* item) {
    item->GetMenu()->MSWCommand(0, item->GetId());
}

inline bool canSimulateInput() {
    return true;
}

// Each call of Windows has taken effect when it returns, but for drawing.
inline void catchUpWithDisplay() {
    GdiFlush();
}

inline wxString displayName() {
    return {};
}

inline wxString hostName() {
    return wxGetHostName();
}

}  // namespace wxosgi::port
