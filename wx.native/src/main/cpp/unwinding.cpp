// After a failed wxASSERT, wx runs on into whatever the assertion was to prevent. An exception stops that.
#include "internal.h"

namespace wxosgi {
namespace {

const void* findCatcher() {
    Frame* frame = innermostFrame();
    const Activation* running = isUiThread() ? innermostActivation : nullptr;
    if (running && running->kind == Activation::Kind::Handler && running->frame == frame) return running;
    return frame && frame->unwinding != Unwinding::Never ? frame : nullptr;
}

}  // namespace

void unwindIfSound(const wxString& file, const wxString& condition) {
    // wx has a way on that leaves its state whole: from wxCHECK and wxFAIL, which quote their condition, and from what
    // it asserts of the flags of a sizer's item.
    bool recovers = condition.StartsWith("\"") || file.EndsWith("/sizer.cpp");
    const void* catcher = recovers || std::uncaught_exceptions() ? nullptr : findCatcher();
    if (catcher && port::canUnwindTo(catcher)) throw AssertionUnwinding();
}

}  // namespace wxosgi
