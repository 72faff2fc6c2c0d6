// Keeps events from their handlers while the code that sends them could not take a change.
#pragma once

#include <wx/event.h>
#include <wx/eventfilter.h>
#include <wx/weakref.h>
#include <wx/window.h>

#include <functional>
#include <list>
#include <memory>
#include <vector>

namespace wxosgi {

// For as long as it lives, no handler sees the events that it takes.
class EventHold : public wxEventFilter {
public:
    explicit EventHold(std::function<bool(wxEvent&)> takes) : takes_(std::move(takes)) {
        wxEvtHandler::AddFilter(this);
    }
    ~EventHold() override { wxEvtHandler::RemoveFilter(this); }

    int FilterEvent(wxEvent& event) override { return takes_(event) ? Event_Processed : Event_Skip; }

private:
    std::function<bool(wxEvent&)> takes_;
};

// Runs an action, and returns copies of the events that no handler has seen since the test holds for them.
template <class Test, class Action>
std::vector<std::unique_ptr<wxEvent>> holdDuring(Test isHeld, Action action) {
    std::vector<std::unique_ptr<wxEvent>> held;
    EventHold hold([&](wxEvent& event) {
        if (!isHeld(event)) return false;
        held.emplace_back(event.Clone());
        return true;
    });
    action();
    return held;
}

// Runs an action, and only then gives the handler those of its events for which the test holds.
template <class Test, class Action>
void sendAfterwards(wxEvtHandler* handler, Test isHeld, Action action) {
    for (const auto& event : holdDuring(isHeld, action)) handler->SafelyProcessEvent(*event);
}

// The same for the events of several windows, each of which gets its own.
template <class Test, class Action>
void sendAfterwards(Test isHeld, Action action) {
    auto held = holdDuring(isHeld, action);
    std::list<wxWindowRef> sources;
    for (const auto& event : held) sources.emplace_back(wxDynamicCast(event->GetEventObject(), wxWindow));
    auto event = held.begin();
    for (wxWindowRef& source : sources) {
        if (source) source->HandleWindowEvent(**event);
        ++event;
    }
}

}  // namespace wxosgi
