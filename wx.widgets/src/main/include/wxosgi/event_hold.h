// Keeps events from their handlers while the code that sends them could not take a change.
#pragma once

#include <wx/event.h>
#include <wx/eventfilter.h>

#include <functional>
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

// Runs an action, and only then gives the handler those of its events for which the test holds.
template <class Test, class Action>
void sendAfterwards(wxEvtHandler* handler, Test isHeld, Action action) {
    std::vector<std::unique_ptr<wxEvent>> held;
    {
        EventHold hold([&](wxEvent& event) {
            if (!isHeld(event)) return false;
            held.emplace_back(event.Clone());
            return true;
        });
        action();
    }
    for (const auto& event : held) handler->SafelyProcessEvent(*event);
}

}  // namespace wxosgi
