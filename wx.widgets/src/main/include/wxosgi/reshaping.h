// For a method that is marked "sets", and reshapes its control only in some cases.
#pragma once

#include <wxosgi/binding.h>

namespace wxosgi {

// Throws what the running method would have thrown without its mark.
inline void admitReshaping(Control control) {
    const Activation* call = *runtime->activations;
    if (call->outer) runtime->admit(control, {}, {call->name, Effect::Reshapes, false, nullptr});
}

}  // namespace wxosgi
