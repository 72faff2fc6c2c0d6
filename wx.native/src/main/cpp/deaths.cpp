// Observes the death of objects that wx owns, and tells Java before their address can be reused.
#include <wx/tracker.h>
#include <wx/window.h>

#include <mutex>
#include <typeinfo>
#include <unordered_map>

#include "internal.h"

namespace wxosgi {
namespace {

// In the order of wx.ffi.Watch.
enum class Watch { Watched, Dying, Unobservable };

// Rides as the ref data of an object that has no use for it, and so is deleted by ~wxObject.
class Sentinel : public wxObjectRefData {
public:
    explicit Sentinel(wxObject* object) : object_(object) {}
    ~Sentinel() override { tell(Channel::Deleted, object_); }

private:
    wxObject* object_;
};

std::mutex mutex;
// The type each event handler had when it was whole.
auto& handlers = *new std::unordered_map<const wxObject*, const std::type_info*>;

class HandlerTracker : public wxTrackerNode {
public:
    explicit HandlerTracker(wxObject* object) : object_(object) {}

    void OnObjectDestroy() override {
        {
            std::lock_guard lock(mutex);
            handlers.erase(object_);
        }
        forgetProgramsWindow(object_);
        tell(Channel::Deleted, object_);
        delete this;
    }

private:
    wxObject* object_;
};

Watch watchObject(wxObject* object, bool mayUseRefData) {
    if (auto handler = dynamic_cast<wxEvtHandler*>(object)) {
        auto window = dynamic_cast<wxWindow*>(handler);
        if (window && window->IsBeingDeleted()) return Watch::Dying;
        std::lock_guard lock(mutex);
        if (handlers.insert_or_assign(object, &typeid(*object)).second) {
            handler->AddNode(new HandlerTracker(object));
            if (window) port::mendWindow(window);
        }
        return Watch::Watched;
    }
    if (mayUseRefData && !object->GetRefData()) object->SetRefData(new Sentinel(object));
    return dynamic_cast<Sentinel*>(object->GetRefData()) ? Watch::Watched : Watch::Unobservable;
}

const std::type_info* wholeType(const wxObject* object) {
    std::lock_guard lock(mutex);
    auto found = handlers.find(object);
    return found == handlers.end() ? nullptr : found->second;
}

}  // namespace

void tell(Channel channel, const void* address) {
    Upcall call;
    call.writeAddress(address);
    call.send(channel);
}

void watch(Frame& call) {
    auto object = static_cast<wxObject*>(call.readAddress());
    bool mayUseRefData = call.readBool();
    bool isProgramsOwn = call.readBool();
    Watch watch = watchObject(object, mayUseRefData);
    if (auto window = wxDynamicCast(object, wxWindow); window && isProgramsOwn && watch == Watch::Watched) {
        noteProgramsWindow(window);
    }
    call.writeInt(static_cast<int>(watch));
}

// A sizer is the program's if it has a sentinel, since Java is never given one of wx's own.
void giveToProgram(wxObject* object) {
    auto window = wxDynamicCast(object, wxWindow);
    if (watchObject(object, !window) == Watch::Watched && window) noteProgramsWindow(window);
}

// A tracker fires after the destructors, too late for a window: they send events. So a window's wrapper dies right
// after its destroy event, which is dispatched from here so that no handler can swallow it.
bool filterDestroyEvent(wxEvent& event) {
    static const wxEvent* dispatching = nullptr;
    wxObject* object = event.GetEventObject();
    auto window = &event == dispatching ? nullptr : dynamic_cast<wxWindow*>(object);
    if (!window || !window->IsBeingDeleted()) return false;
    dropMouseCapture(window);
    const std::type_info* type = wholeType(object);
    if (!type) return false;

    // When wx deletes a window outright, the event comes from the destructor of a base class.
    if (*type != typeid(*object)) tell(Channel::Dying, object);
    const wxEvent* outer = std::exchange(dispatching, &event);
    window->GetEventHandler()->ProcessEvent(event);
    dispatching = outer;
    tell(Channel::Destroyed, object);
    return true;
}

}  // namespace wxosgi
