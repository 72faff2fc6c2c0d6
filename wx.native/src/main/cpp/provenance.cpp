// wx builds many controls out of windows that it goes on pointing at. So a window is a part of its parent, unless Java
// or an object of a resource has made it.
#include <wx/dialog.h>
#include <wx/window.h>

#include <unordered_set>

#include "internal.h"

namespace wxosgi {
namespace {

auto& programsWindows = *new std::unordered_set<const wxObject*>;

}  // namespace

void noteProgramsWindow(const wxWindow* window) {
    programsWindows.insert(window);
}

void forgetProgramsWindow(const wxObject* address) {
    if (isUiThread()) programsWindows.erase(address);
}

// A dialog of wx's own is no part: destroying it only cancels it.
bool isPart(const wxWindow* window) {
    return !programsWindows.count(window) && window->GetParent() && !wxDynamicCast(window, wxDialog);
}

const wxWindow* ownerOf(const wxWindow* window) {
    while (isPart(window)) window = window->GetParent();
    return window;
}

}  // namespace wxosgi
