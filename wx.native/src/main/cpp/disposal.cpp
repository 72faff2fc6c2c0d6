// Deletes what Java has given up, but never under the feet of native code that is still running.
#include <wx/app.h>
#include <wx/bookctrl.h>
#include <wx/combo.h>
#include <wx/dialog.h>
#include <wx/popupwin.h>
#include <wx/splitter.h>
#include <wx/weakref.h>

#include <list>
#include <unordered_set>

#include "internal.h"

namespace wxosgi {
namespace {

using Addresses = std::unordered_set<const wxObject*>;

struct Disposal {
    void* address;
    Deleter deleter;
};

auto& doomedWindows = *new std::list<wxWindowRef>;
thread_local std::list<Disposal> postponed;

bool uses(const Frame& frame, const void* address) {
    return std::find(frame.used, frame.used + frame.usedCount, address) != frame.used + frame.usedCount;
}

// One of wx's own handlers can wait in a loop, as that of a context menu does, with no call from Java below it.
bool runsOwnHandler(const void* address) {
    for (const Activation* running = isUiThread() ? innermostActivation : nullptr; running; running = running->outer) {
        bool isOwn = running->object == address || running->owner == address;
        if (isOwn && running->kind == Activation::Kind::Handler) return true;
    }
    return false;
}

bool inUse(const void* address) {
    for (Frame* frame = innermostFrame(); frame; frame = frame->outer) {
        if (uses(*frame, address)) return true;
    }
    return runsOwnHandler(address) || isKeptForMenuEvent(address);
}

// True in a task of the main loop, where no native code waits below the call that asks.
bool nothingElseRuns() {
    for (Frame* frame = innermostFrame(); frame; frame = frame->outer) {
        if (frame->upward && frame->buffer().target != static_cast<int>(Channel::Tasks)) return false;
    }
    return port::isDirectlyInMainLoop() && modalDialogs.empty();
}

// A running call needs its windows and their ancestors. A running handler needs its whole top-level window, since
// the code that sent the event may be walking through it.
bool pin(wxWindow* window, Addresses& pinned, Addresses& busyTopLevels) {
    const wxObject* address = window;
    bool needed = isAmongModalDialogs(window) || runsOwnHandler(address);
    for (Frame* frame = innermostFrame(); frame; frame = frame->outer) {
        if (!uses(*frame, address)) continue;
        needed = true;
        if (frame->upward) busyTopLevels.insert(wxGetTopLevelParent(window));
    }
    for (wxWindow* child : window->GetChildren()) needed |= pin(child, pinned, busyTopLevels);
    if (needed) pinned.insert(address);
    return needed;
}

void announceDestruction(wxWindow* window) {
    struct Access : wxWindow {
        using wxWindow::SendDestroyEvent;
    };
    (window->*&Access::SendDestroyEvent)();
    std::list<wxWindowRef> children(window->GetChildren().begin(), window->GetChildren().end());
    for (wxWindowRef& child : children) {
        if (child) announceDestruction(child);
    }
}

// Hiding a modal dialog ends it, which works only for the innermost.
void hideUnlessModal(wxWindow* window) {
    if (!isAmongModalDialogs(window)) window->Hide();
}

// A book keeps a page that is destroyed while one of the book's handlers runs. Even hiding it would turn the page.
wxBookCtrlBase* bookOf(wxWindow* page) {
    auto book = dynamic_cast<wxBookCtrlBase*>(page->GetParent());
    return book && book->FindPage(page) != wxNOT_FOUND ? book : nullptr;
}

void prepareToDelete(wxWindow* window) {
    // An open popup would call back into what is left of its control.
    if (auto combo = dynamic_cast<wxComboCtrlBase*>(window)) combo->HidePopup();
    if (auto popup = wxDynamicCast(window, wxPopupTransientWindow)) popup->Dismiss();
    port::prepareToDelete(window);
    for (wxWindow* child : window->GetChildren()) prepareToDelete(child);
}

void leaveSplitter(wxWindow* pane) {
    struct Access : wxSplitterWindow {
        using wxSplitterWindow::m_windowOne;
    };
    auto splitter = wxDynamicCast(pane->GetParent(), wxSplitterWindow);
    if (splitter && splitter->GetWindow1() == pane) splitter->*& Access::m_windowOne = nullptr;
}

void deleteNow(wxWindow* window) {
    wxWindowRef survivor(window);
    if (wxBookCtrlBase* book = bookOf(window)) book->RemovePage(book->FindPage(window));
    if (!survivor) return;
    leaveSplitter(window);
    prepareToDelete(window);
    // The code that sent the event in which the window was destroyed may have gone on to capture the mouse.
    dropMouseCapture(window);
    window->Destroy();
    // Destroy only schedules a top-level window.
    if (survivor && wxPendingDelete.DeleteObject(window)) delete window;
}

void postpone(wxWindow* window) {
    doomedWindows.emplace_back(window);
    if (!bookOf(window)) hideUnlessModal(window);
    wxWakeUpIdle();
}

// wx would delete a closed window at the next idle time, even that of a loop nested in one of its own handlers.
void takeOverPendingWindows() {
    std::list<wxWindowRef> windows;
    for (wxObject* object : wxPendingDelete) {
        if (auto window = dynamic_cast<wxWindow*>(object)) windows.emplace_back(window);
    }
    for (wxWindowRef& window : windows) wxPendingDelete.DeleteObject(window);
    for (wxWindowRef& window : windows) {
        if (window) announceDestruction(window);
        if (window) postpone(window);
    }
}

void deleteDoomedWindows() {
    Addresses pinned, busyTopLevels;
    for (wxWindow* window : wxTopLevelWindows) pin(window, pinned, busyTopLevels);
    // The toolkit's own dialogs are not in that list, and some are not even among their parent's children.
    for (const ModalDialog& modal : modalDialogs) {
        for (wxWindow* window = modal.dialog; window; window = window->GetParent()) pinned.insert(window);
    }
    std::list<wxWindowRef> due;
    due.swap(doomedWindows);
    for (wxWindowRef& window : due) {
        if (!window) continue;
        // A menu bar that has left its frame is in no tree of windows.
        bool isUsed = pinned.count(window.get()) || inUse(static_cast<wxObject*>(window.get()));
        if (isUsed || busyTopLevels.count(wxGetTopLevelParent(window))) {
            doomedWindows.emplace_back(window.get());
            continue;
        }
        wxWindowRef parent(window->GetContainingSizer() ? window->GetParent() : nullptr);
        deleteNow(window);
        if (parent && !parent->IsBeingDeleted()) parent->Layout();
    }
}

}  // namespace

void destroyWindow(wxWindow* window) {
    if (window->IsBeingDeleted()) return;
    wxWindowRef survivor(window);
    announceDestruction(window);
    if (!survivor) return;
    wxPendingDelete.DeleteObject(window);
    if (nothingElseRuns()) {
        deleteNow(window);
    } else {
        postpone(window);
    }
}

void dispose(void* address, Deleter deleter) {
    cancelDisposal(address);
    if (inUse(address)) {
        postponed.push_back({address, deleter});
        tell(Channel::Destroyed, address);
    } else {
        deleter(address);
    }
}

void cancelDisposal(void* address) {
    postponed.remove_if([=](const Disposal& disposal) { return disposal.address == address; });
}

void deleteWhatIsDue() {
    takeOverPendingWindows();
    endModalDialogThatIsOver();
    if (!doomedWindows.empty() && port::readyToDeleteWindows()) deleteDoomedWindows();
    // One at a time, since a destructor may dispose of others.
    auto isDue = [](const Disposal& disposal) { return !inUse(disposal.address); };
    for (auto due = postponed.begin();
         (due = std::find_if(postponed.begin(), postponed.end(), isDue)) != postponed.end();) {
        Disposal disposal = *due;
        postponed.erase(due);
        disposal.deleter(disposal.address);
    }
}

}  // namespace wxosgi
