// What the portable runtime needs of a port. The folders beside this file define it.
#pragma once

#include <wx/event.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

class wxDialog;

namespace wxosgi::port {

// The process and its threads.

struct Stack {
    std::uintptr_t bottom;
    std::size_t size;
};
std::optional<Stack> stackOfThisThread();
// Whether an exception can get from here to the function of which that is a local variable.
bool canUnwindTo(const void* catcher);
// Has wx take every name that a file can have. Starting wx undoes it.
void carryAnyFileName();
// Has wx write dates and numbers as the user's region does, and leaves the C locale of the process alone.
void followUsersRegion();

// Starting.

// Fails with advice, and may be tried again, if the display cannot be used. An empty name stands for the usual one.
// The end of the result undoes what starting wx has changed for the whole process.
std::shared_ptr<void> prepareToStart(const std::string& display);
// Starts wx, or fails for good. The application object is set by then.
void start(const wxString& name, const std::string& display);
// On the UI thread, once wx has started.
void mendToolkit();

// The event loop.

enum class Turn { BeforeInput, AfterPainting };
// From any thread.
void postToLoop(Turn turn, void (*action)());
void runMainLoop();
// For a posted action: whether no other loop lies between it and the main one.
bool isDirectlyInMainLoop();
// Identifies what gets all input, such as a menu or a drag. Null if nothing does.
const void* holderOfInput();
void tidyUpAtIdleTime();

// Events.

// True if no handler is to see the event now.
bool takesEvent(wxEvent& event);
// True if wx's own handlers are to see it now, but the program's later.
bool holdsBackFromProgram(wxEvent& event);

// Lives while a handler runs.
class RunningHandler {
public:
    explicit RunningHandler(wxEventType type);
    RunningHandler(const RunningHandler&) = delete;
    ~RunningHandler();

private:
    [[maybe_unused]] bool interruptsLayoutOrPainting_ = false;
};

// Windows.

// For each window that Java or a resource gets hold of, once.
void mendWindow(wxWindow* window);
// False while the toolkit runs a loop of its own for some window. It may ask that loop to end.
bool readyToDeleteWindows();
// For each window of a tree that is about to be deleted.
void prepareToDelete(wxWindow* window);
// For a dialog that the toolkit runs itself.
void cancelStockDialog(wxDialog* dialog);

}  // namespace wxosgi::port
