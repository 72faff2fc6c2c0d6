// Questions about the parents of a window.
#pragma once

#include <wx/window.h>

namespace wxosgi {

// Unlike wx's IsDescendant, it looks past dialogs and popups. A window is within itself.
inline bool isWithin(const wxWindow* window, const wxWindow* root) {
    while (window && window != root) window = window->GetParent();
    return window;
}

}  // namespace wxosgi
