// Gives Java's queue of tasks its turns in the event loop, and tells it of those that come only because a task yields.
#include <wx/app.h>
#include <wx/evtloop.h>
#include <wx/scopeguard.h>

#include "gtk_state.h"
#include "internal.h"

namespace wxosgi {
namespace {

// Below painting, so that a stream of tasks cannot freeze the windows.
constexpr int kGlibDefaultIdlePriority = 200;

// What changes when a call waits for the user: in a dialog, a menu or a drag.
struct Waiting {
    std::size_t dialogs = modalDialogs.size();
    wxEventLoopBase* loop = wxEventLoopBase::GetActive();
    void* grab = gtk::holderOfInput();
};

// As it was when the innermost running task began.
const Waiting* atStartOfTask = nullptr;
bool lastTurnWasYield = false;

// A loop inside a task that does not wait for the user is that of a call such as the update of a progress dialog.
bool isTaskYielding() {
    if (!atStartOfTask) return false;
    Waiting now;
    bool hasNewGrab = now.grab && now.grab != atStartOfTask->grab && !now.loop->IsYielding();
    return now.dialogs <= atStartOfTask->dialogs && now.loop == atStartOfTask->loop && !hasNewGrab;
}

int runTasks(void*) {
    initialiseNewModules();
    lastTurnWasYield = isTaskYielding();
    Waiting now;
    const Waiting* outer = std::exchange(atStartOfTask, &now);
    wxON_BLOCK_EXIT_SET(atStartOfTask, outer);
    Upcall call;
    call.writeBool(lastTurnWasYield);
    call.send(Channel::Tasks);
    wxWakeUpIdle();
    return false;
}

}  // namespace

void scheduleOnUiThread(int priority, int (*action)(void*)) {
    static auto addIdle = gtk::function<unsigned(int, int (*)(void*), void*, void*)>("g_idle_add_full");
    addIdle(priority, action, nullptr, nullptr);
}

void wakeUi(Frame&) {
    scheduleOnUiThread(kGlibDefaultIdlePriority, runTasks);
}

// The task that yielded may have gone on to open a dialog.
void resumeHeldTasks() {
    if (!lastTurnWasYield || isTaskYielding()) return;
    lastTurnWasYield = false;
    scheduleOnUiThread(kGlibDefaultIdlePriority, runTasks);
}

}  // namespace wxosgi
