// What the files of the GTK port share.
#pragma once

#include "internal.h"

namespace wxosgi {

// control_size.cpp
bool shrinkHugeControl(wxEvent& sizeEvent);

// focus.cpp
void watchFocusChanges();

// late_map.cpp
bool dropLateShowEvent(wxEvent& event);

// lock.cpp
void requireGtkUnused();
void takeGtkLock();

// menu_events.cpp
bool postponeMenuEvent(wxEvent& event);
void watchMenuItems();

// menu_grab.cpp
// Whether wx waits for a menu in a loop of its own, perhaps for a window that no call or handler uses any more.
bool isWaitingInMenu();
void endGrabOfHiddenMenu();
void closeMenuInside(wxWindow* window);

// old_styles.cpp
void releaseOldStyles();

// paused_input.cpp
void keepInputFlowing();

}  // namespace wxosgi
