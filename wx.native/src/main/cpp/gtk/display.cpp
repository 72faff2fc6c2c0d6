#include "display.h"

#include <wxosgi/binding.h>
#include <wxosgi/gtk.h>

#include <cstdlib>

namespace wxosgi {
namespace {

std::shared_ptr<void> connectTo(const char* display, const char* openName, const char* closeName) {
    auto open = gtk::optionalFunction<void*(const char*)>(openName);
    void* connection = open ? open(display) : nullptr;
    if (!connection) return nullptr;
    return {connection, gtk::function<void(void*)>(closeName)};
}

}  // namespace

DisplayProbe::DisplayProbe(const std::string& requested) {
    const char* name = requested.empty() ? nullptr : requested.c_str();
    connection_ = connectTo(name, "XOpenDisplay", "XCloseDisplay");
    if (!connection_ && (name || std::getenv("XDG_RUNTIME_DIR"))) {
        connection_ = connectTo(name, "wl_display_connect", "wl_display_disconnect");
    }
    if (connection_) return;
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY"}) {
        if (!name || !*name) name = std::getenv(variable);
    }
    wxString cause =
        name && *name ? "cannot open the display \"" + wxString::FromUTF8(name) + "\"" : "there is no display";
    fail(Fault::Unavailable, cause + ". Set DISPLAY or WAYLAND_DISPLAY to a running one, or run under xvfb-run");
}

}  // namespace wxosgi
