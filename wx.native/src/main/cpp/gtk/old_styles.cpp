// GTK goes on using a widget's style after it has sized or painted what is inside the widget. A handler that changes a
// font, a colour or a state in between would have freed that style.
#include <wx/app.h>

#include "mends.h"
#include "state.h"

namespace wxosgi {
namespace {

auto& kept = *new std::vector<void*>;
int keepers = 0;
unsigned long hook = 0;

int keepOldStyle(void*, unsigned, const gtk::Value* arguments, void*) {
    // The argument describes the change, and begins with the old style.
    kept.push_back(gtk::retain(*reinterpret_cast<void**>(arguments[1].data[0])));
    wxWakeUpIdle();
    return true;
}

// GTK does not export this class. Zero in a release that lacks it.
unsigned styleSignal() {
    static std::size_t node = gtk::function<std::size_t(const char*)>("g_type_from_name")("GtkCssNode");
    static unsigned signal =
        node ? gtk::function<unsigned(const char*, std::size_t)>("g_signal_lookup")("style-changed", node) : 0;
    return signal;
}

}  // namespace

// Not for good, since a hook slows every change of a style.
port::RunningHandler::RunningHandler(wxEventType type)
    : interruptsLayoutOrPainting_(type == wxEVT_SIZE || type == wxEVT_PAINT) {
    using AddHook = unsigned long(unsigned, unsigned, decltype(&keepOldStyle), void*, void*);
    static auto addHook = gtk::function<AddHook>("g_signal_add_emission_hook");
    if (!interruptsLayoutOrPainting_) return;
    if (keepers++ == 0 && styleSignal()) hook = addHook(styleSignal(), 0, keepOldStyle, nullptr, nullptr);
}

port::RunningHandler::~RunningHandler() {
    static auto removeHook = gtk::function<void(unsigned, unsigned long)>("g_signal_remove_emission_hook");
    if (interruptsLayoutOrPainting_ && --keepers == 0 && hook) removeHook(styleSignal(), hook);
}

void releaseOldStyles() {
    if (keepers > 0) return;
    for (void* style : std::exchange(kept, {})) gtk::release(style);
}

}  // namespace wxosgi
