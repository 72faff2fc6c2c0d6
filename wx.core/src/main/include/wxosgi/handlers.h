// Asks which handlers are running, for guards that the marks of a spec cannot express.
#pragma once

#include <wx/event.h>
#include <wxosgi/binding.h>

#include <initializer_list>

namespace wxosgi {

// Whether wx waits for an override of the object, or a handler of one of its events, for whose type the test holds.
// An override has the type wxEVT_NULL, and a null object stands for any.
template <class Test>
bool waitsForJava(const void* object, Test test) {
    for (Frame* frame = runtime->innermostFrame(); frame; frame = frame->outer) {
        const void** end = frame->used + frame->usedCount;
        if (!frame->upward || (object && std::find(frame->used, end, object) == end)) continue;
        bool isEvent = frame->buffer().target == static_cast<int>(Channel::Event);
        auto event = isEvent ? static_cast<const wxEvent*>(static_cast<const wxObject*>(end[-1])) : nullptr;
        if (test(event ? event->GetEventType() : wxEVT_NULL)) return true;
    }
    return false;
}

inline bool isHandling(const wxObject* object, wxEventType type) {
    return waitsForJava(object, [type](wxEventType running) { return running == type; });
}

inline bool isHandlingAny(const wxObject* object) {
    return waitsForJava(object, [](wxEventType) { return true; });
}

inline void refuseInHandler(const void* object, std::initializer_list<wxEventType> harmless = {}) {
    auto isRisky = [&](wxEventType type) {
        // These come first, before wx has looked at any item.
        bool isEarly = type == wxEVT_KEY_DOWN || type == wxEVT_CHAR || type == wxEVT_CHAR_HOOK || type == wxEVT_MENU ||
                       type == wxEVT_CONTEXT_MENU || type == wxEVT_IDLE;
        return !isEarly && std::find(harmless.begin(), harmless.end(), type) == harmless.end();
    };
    wxEventType running = wxEVT_NULL;
    if (waitsForJava(object, [&](wxEventType type) { return isRisky(running = type); })) runtime->refuse(running);
}

}  // namespace wxosgi
