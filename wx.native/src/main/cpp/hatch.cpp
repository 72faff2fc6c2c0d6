// JNA has libffi look at each argument twice in every crossing, which costs a quarter of a call. So under JNA the UI
// thread passes none, and leaves them in a place of its own.
#include "internal.h"

// Shared with wx.ffi.JnaGate, which knows these offsets.
struct Hatch {
    std::int64_t buffer;
    std::int64_t function;
    std::int64_t size;
};

extern "C" {
WXOSGI_VISIBLE Hatch wxosgi_hatch;
}

WXOSGI_EXPORT int wxosgi_ui_door() noexcept {
    return wxosgi_door(wxosgi_hatch.buffer, wxosgi_hatch.function, wxosgi_hatch.size);
}

namespace wxosgi {
namespace {

JavaEntry anyThreadEntry;
UiEntry uiThreadEntry;

int enterJava(std::int64_t buffer) {
    if (!isUiThread()) return anyThreadEntry(buffer);
    wxosgi_hatch.buffer = buffer;
    return uiThreadEntry();
}

}  // namespace

JavaEntry openHatch(JavaEntry entry, UiEntry uiEntry) {
    anyThreadEntry = entry;
    uiThreadEntry = uiEntry;
    return enterJava;
}

}  // namespace wxosgi
