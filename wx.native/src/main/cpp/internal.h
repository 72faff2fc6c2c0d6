// What the files of this library share.
#pragma once

#include <wx/event.h>
#include <wxosgi/binding.h>

#include "runtime_port.h"

class wxDialog;
class wxEventLoopBase;
class wxMenu;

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

// activations.cpp
extern Activation* innermostActivation;
void runHandler(wxEvtHandler* handler, wxEventFunctor& functor, wxEvent& event);
// Puts a call up on the stack of activations, unless it is there already or nothing lies below it.
void noteUpcall(const Frame& frame, Channel channel, std::optional<Activation>& entry);
bool awaitSettling(const wxObject* control);
void announceSettling();

// app.cpp
void startUi(Frame& call);
void runUi(Frame& call);
void parkUiThreadAtExit();

// deaths.cpp
void tell(Channel channel, const void* address);
void watch(Frame& call);
void giveToProgram(wxObject* object);
bool filterDestroyEvent(wxEvent& event);

// disposal.cpp
void destroyWindow(wxWindow* window);
void dispose(void* address, Deleter deleter);
void cancelDisposal(void* address);
void deleteWhatIsDue();

// hatch.cpp
JavaEntry openHatch(JavaEntry entry, UiEntry uiEntry);

// menus_in_use.cpp
// While it lives, nothing that holds the menu is deleted.
class MenuKeeper {
public:
    explicit MenuKeeper(const wxMenu* menu);
    MenuKeeper(const MenuKeeper&) = delete;
    ~MenuKeeper();

private:
    std::size_t outerCount_;
};
bool isKeptForMenuEvent(const void* address);

// modal_dialogs.cpp
struct ModalDialog {
    wxDialog* dialog;
    // The loop that ran when it was shown.
    wxEventLoopBase* outerLoop;
};
// The innermost is the last.
extern std::vector<ModalDialog>& modalDialogs;
bool isAmongModalDialogs(const wxWindow* window);
void watchModalDialogs();
void endModalDialogThatIsOver();

// modules.cpp
void noteStartedModules();
void noteLoadedLibrary();
void initialiseNewModules();

// mouse_capture.cpp
bool dispatchCaptureLoss(wxEvent& event);
// Takes the mouse from a window that is about to be deleted, and from those inside it.
void dropMouseCapture(wxWindow* root);

// permits.cpp
void addPermits(const std::vector<Permit>& permits);
void admit(Control control, const std::vector<Control>& sharers, const Change& change);
[[noreturn]] void refuse(wxEventType type);

// provenance.cpp
void noteProgramsWindow(const wxWindow* window);
void forgetProgramsWindow(const wxObject* address);
bool isPart(const wxWindow* window);
// The control that the window is a part of, or the window itself.
const wxWindow* ownerOf(const wxWindow* window);

// tasks.cpp
void wakeUi(Frame& call);
void resumeHeldTasks();
void askAgainForIdleTime();

// unwinding.cpp
// Thrown from a failed assertion, which has been reported by then.
struct AssertionUnwinding {};
// Throws that if the assertion's code would run on, and an exception can reach the call or handler that led to it.
void unwindIfSound(const wxString& file, const wxString& condition);

// shares.cpp
void share(void* address, std::shared_ptr<void> object);
std::shared_ptr<void> findShare(void* address);
void dropShareAt(void* address);

// diagnostics.cpp
void installDiagnostics();
bool routeThreadLog();
LogSink* swapLogSink(LogSink* sink);

}  // namespace wxosgi
