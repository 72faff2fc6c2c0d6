// What specs need of the toolkit below wx, and wx does not offer in a portable way. Each port defines all of it.
#pragma once

#include <wx/dc.h>
#include <wx/menu.h>
#include <wx/toplevel.h>
#include <wx/window.h>

namespace wxosgi::port {

// False for a stock control or dialog that the toolkit fills itself.
inline bool hasClientArea(const wxWindow* window);
inline bool hasScrollBar(const wxWindow* window, wxOrientation orientation);
inline bool canCaptureMouse(const wxWindow* window);
inline bool isBeingPainted(const wxWindow* window);
// Whether the toolkit is giving the focus to the window, or one inside it, and will then go on with the click.
inline bool isBeingClicked(const wxWindow* window);

// These may send events.
inline void prepareToDisable(wxWindow* window);
inline void prepareToLeaveParent(wxWindow* window);

// Completes any pending layout, and returns the size of what drawWindow draws.
inline wxSize prepareToDraw(wxWindow* window);
// With its children, whatever covers them on the screen.
inline void drawWindow(wxWindow* window, wxDC& target);

inline void requestAttention(wxTopLevelWindow* window);

inline bool isInNativeMenu(const wxMenuItem* item);
// Does what the user's choice of the item does.
inline void pick(wxMenuItem* item);

inline bool canSimulateInput();
// Returns once the display has done all that it was asked to, and the events that came of it are in the queue.
inline void catchUpWithDisplay();
inline wxString displayName();
// As other programs put it in the URIs of files. wx would cut it off at a dot, or ask a name server.
inline wxString hostName();

}  // namespace wxosgi::port

#ifdef __WXGTK__
#include <wxosgi/gtk/windows.h>
#endif
#ifdef __WXMSW__
#include <wxosgi/msw/windows.h>
#endif
