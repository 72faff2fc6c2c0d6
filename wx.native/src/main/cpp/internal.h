// What the files of this library share.
#pragma once

#include <wx/event.h>
#include <wxosgi/binding.h>

WXOSGI_EXPORT int wxosgi_door(std::int64_t buffer, std::int64_t function, std::int64_t size) noexcept;

namespace wxosgi {

// The way up. It returns zero if Java had no answer.
using JavaEntry = int (*)(std::int64_t buffer);
using UiEntry = int (*)();

// door.cpp
Frame* innermostFrame();
void markUiThread();
bool isUiThread();
bool uiThreadIsInJava();

// app.cpp
void startUi(Frame& call);
void runUi(Frame& call);
void wakeUi(Frame& call);
void parkUiThreadAtExit();

// control_size.cpp
bool shrinkHugeControl(wxEvent& sizeEvent);

// deaths.cpp
void tell(Channel channel, const void* address);
void watch(Frame& call);
bool filterDestroyEvent(wxEvent& event);

// disposal.cpp
void watchModalDialogs();
void destroyWindow(wxWindow* window);
void dispose(void* address, Deleter deleter);
void cancelDisposal(void* address);
void deleteWhatIsDue();

// focus.cpp
void keepWidgetsThatLoseFocus();

// gtk_lock.cpp
void requireGtkUnused();
void takeGtkLock();

// hatch.cpp
JavaEntry openHatch(JavaEntry entry, UiEntry uiEntry);

// menu_grab.cpp
void endGrabOfHiddenMenu();

// modules.cpp
void noteStartedModules();
void noteLoadedLibrary();
void initialiseNewModules();

// mouse_capture.cpp
bool dispatchCaptureLoss(wxEvent& event);
// Takes the mouse from a window that is about to be deleted, and from those inside it.
void dropMouseCapture(wxWindow* root);

// notebooks.cpp
void secureNotebook(wxWindow* window);

// shares.cpp
void share(void* address, std::shared_ptr<void> object);
std::shared_ptr<void> findShare(void* address);
void dropShareAt(void* address);

// diagnostics.cpp
void installDiagnostics();
bool routeThreadLog();
LogSink* swapLogSink(LogSink* sink);

}  // namespace wxosgi
