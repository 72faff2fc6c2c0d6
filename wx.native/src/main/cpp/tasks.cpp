// Gives Java's queue of tasks its turns in the event loop, and tells it of those that come only because a task yields.
#include <wx/app.h>
#include <wx/evtloop.h>
#include <wx/scopeguard.h>

#include "internal.h"

namespace wxosgi {
namespace {

// So that a stream of tasks cannot freeze the windows.
constexpr port::Turn kTurn = port::Turn::AfterPainting;

// What changes when a call waits for the user: in a dialog, a menu or a drag.
struct Waiting {
    std::size_t dialogs = modalDialogs.size();
    wxEventLoopBase* loop = wxEventLoopBase::GetActive();
    const void* grab = port::holderOfInput();
};

// As it was when the innermost running task began.
const Waiting* atStartOfTask = nullptr;
bool lastTurnWasYield = false;
bool owesIdleTime = false;

// A loop inside a task that does not wait for the user is that of a call such as the update of a progress dialog.
bool isTaskYielding() {
    if (!atStartOfTask) return false;
    Waiting now;
    bool hasNewGrab = now.grab && now.grab != atStartOfTask->grab && !now.loop->IsYielding();
    return now.dialogs <= atStartOfTask->dialogs && now.loop == atStartOfTask->loop && !hasNewGrab;
}

void runTasks() {
    initialiseNewModules();
    lastTurnWasYield = isTaskYielding();
    Waiting now;
    const Waiting* outer = std::exchange(atStartOfTask, &now);
    wxON_BLOCK_EXIT_SET(atStartOfTask, outer);
    Upcall call;
    call.writeBool(lastTurnWasYield);
    call.send(Channel::Tasks);
    wxWakeUpIdle();
    owesIdleTime |= now.loop && now.loop->IsYielding();
}

}  // namespace

void wakeUi(Frame&) {
    port::postToLoop(kTurn, runTasks);
}

// While wx yields it drops each request for idle time, which is when what the tasks have destroyed is deleted.
void askAgainForIdleTime() {
    if (!owesIdleTime || wxEventLoopBase::GetActive()->IsYielding()) return;
    owesIdleTime = false;
    wxWakeUpIdle();
}

// The task that yielded may have gone on to open a dialog.
void resumeHeldTasks() {
    if (!lastTurnWasYield || isTaskYielding()) return;
    lastTurnWasYield = false;
    port::postToLoop(kTurn, runTasks);
}

}  // namespace wxosgi
