// What the files of the Windows port know of the message loop.
#pragma once

namespace wxosgi::port {

// Makes the window through which other threads reach the loop.
void openMailbox();
// Whether Windows runs a loop of its own for a menu, or for moving or sizing a window.
bool isTracking();

}  // namespace wxosgi::port
