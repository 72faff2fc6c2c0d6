// Keeps the stack of activations, and tells Java when one has ended that a task waits for.
#include <wx/menu.h>
#include <wx/window.h>

#include "internal.h"

namespace wxosgi {

Activation* innermostActivation = nullptr;

void runHandler(wxEvtHandler* handler, wxEventFunctor& functor, wxEvent& event) {
    // Our bindings are the only ones with user data. They stand for the code that sent the event, where a handler of
    // wx stands for its own object.
    bool goesToJava = event.GetEventUserData();
    if (goesToJava && port::holdsBackFromProgram(event)) return event.Skip();
    wxObject* source = event.GetEventObject();
    wxObject* object = goesToJava && source ? source : handler;
    Activation running(goesToJava ? Activation::Kind::Event : Activation::Kind::Handler, object);
    running.type = event.GetEventType();
    running.frame = innermostFrame();
    // A handler that is no window, such as that of a cell's editor, works for the window that the event comes from.
    auto window = wxDynamicCast(object, wxWindow);
    if (!window && !goesToJava && running.type != wxEVT_DESTROY) window = wxDynamicCast(source, wxWindow);
    if (window) running.owner = static_cast<const wxObject*>(ownerOf(window));
    port::RunningHandler inPort(running.type);
    std::optional<MenuKeeper> menus;
    if (auto menu = goesToJava && !window ? wxDynamicCast(source, wxMenu) : nullptr) menus.emplace(menu);
    try {
        functor(handler, event);
    } catch (const AssertionUnwinding&) {
        // It has been reported, and the event ends here.
    }
    askAgainForIdleTime();
}

void noteUpcall(const Frame& frame, Channel channel, std::optional<Activation>& entry) {
    Activation* top = innermostActivation;
    if (top && channel != Channel::Event && !(top->kind == Activation::Kind::Override && top->frame == &frame)) {
        entry.emplace(Activation::Kind::OtherUpcall, nullptr);
    }
}

bool awaitSettling(const wxObject* control) {
    Activation* outermost = nullptr;
    for (Activation* running = innermostActivation; running; running = running->outer) {
        // A model or a table may serve any control.
        bool mayBeShared = running->kind == Activation::Kind::Override && !running->neutral;
        // Such a call only runs an event loop, as that which shows a dialog does.
        bool holdsNothing = running->kind == Activation::Kind::Call && running->allowance &&
                            running->allowance->most == Effect::Reshapes;
        if (holdsNothing) continue;
        if (running->object == control || running->owner == control || mayBeShared) outermost = running;
    }
    if (outermost) outermost->awaited = true;
    return outermost;
}

void announceSettling() {
    Upcall().send(Channel::Settled);
}

}  // namespace wxosgi
