// Questions about the stack of activations, for the rules that depend on more than the method.
#pragma once

#include <wxosgi/binding.h>

namespace wxosgi {

template <class Test>
const Activation* findActivation(Test isWanted) {
    const Activation* running = *runtime->activations;
    while (running && !isWanted(*running)) running = running->outer;
    return running;
}

inline bool isFocusEvent(wxEventType type) {
    return type == wxEVT_SET_FOCUS || type == wxEVT_KILL_FOCUS || type == wxEVT_CHILD_FOCUS;
}

// For a method that is marked "sets", and reshapes its control only in some cases. Throws what the method would have
// thrown without its mark.
inline void admitReshaping(Control control) {
    const Activation* call = *runtime->activations;
    if (call->outer) runtime->admit(control, {}, {call->name, Effect::Reshapes, false, nullptr});
}

// Whether a handler of that event from the control is running, wherever it is bound.
inline bool isSending(const wxObject* control, wxEventType type) {
    return findActivation([=](const Activation& running) {
        return running.kind == Activation::Kind::Event && running.object == control && running.type == type;
    });
}

// Throws the refusal of a re-entrant change, for a conflict that is not tied to one type of event.
inline void refuseForInnermostEvent() {
    auto event = findActivation([](const Activation& running) { return running.kind == Activation::Kind::Event; });
    runtime->refuse(event ? event->type : wxEVT_NULL);
}

// Whether the code that is running is wx's own handler of that event for the window, with no Java in between.
inline bool isInOwnHandler(const wxObject* window, wxEventType type) {
    const Activation* running = *runtime->activations;
    return running && running->kind == Activation::Kind::Handler && running->object == window && running->type == type;
}

}  // namespace wxosgi
