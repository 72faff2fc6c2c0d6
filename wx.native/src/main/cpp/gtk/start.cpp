// Starts GTK in a process that is not ours.
#include <signal.h>
#include <wx/init.h>
#include <wxosgi/gtk.h>

#include <clocale>

#include "display.h"
#include "mends.h"

namespace wxosgi::port {
namespace {

constexpr char kCannotStart[] = "GTK could not start; check GDK_BACKEND";

bool attempted = false;

// Undoes what starting GTK changes for the whole process.
class ProcessStateGuard {
public:
    ProcessStateGuard() : locale_(std::setlocale(LC_ALL, nullptr)) { sigaction(SIGPIPE, nullptr, &brokenPipe_); }
    ProcessStateGuard(const ProcessStateGuard&) = delete;

    ~ProcessStateGuard() {
        std::setlocale(LC_ALL, locale_.c_str());
        sigaction(SIGPIPE, &brokenPipe_, nullptr);
    }

private:
    std::string locale_;
    struct sigaction brokenPipe_;
};

struct Starting {
    explicit Starting(const std::string& display) : probe(display) {}

    DisplayProbe probe;
    ProcessStateGuard guard;
};

// The timer that fades an overlay scroll bar can outlive its window, and GTK then crashes.
void useClassicScrollBars() {
    void* settings = gtk::function<void*()>("gtk_settings_get_default")();
    gtk::function<void(void*, const char*, ...)>("g_object_set")(settings, "gtk-overlay-scrolling", 0, nullptr);
}

}  // namespace

std::shared_ptr<void> prepareToStart(const std::string& display) {
    auto starting = std::make_shared<Starting>(display);
    if (attempted) fail(Fault::Unavailable, wxString(kCannotStart) + ", and restart the JVM");
    requireGtkUnused();
    return starting;
}

void start(const wxString& name, const std::string& display) {
    attempted = true;
    // GTK keeps pointers into these.
    auto& arguments = *new std::vector<char*>{strdup(name.utf8_str())};
    if (!display.empty()) arguments.push_back(strdup(("--display=" + display).c_str()));
    int count = arguments.size();
    arguments.push_back(nullptr);

    // Parts of wx open a connection of their own, to the display that the environment names.
    if (display.find(':') != std::string::npos) setenv("DISPLAY", display.c_str(), 1);
    if (!wxEntryStart(count, arguments.data())) fail(Fault::Unavailable, kCannotStart);
}

void mendToolkit() {
    takeGtkLock();
    useClassicScrollBars();
    watchFocusChanges();
    watchMenuItems();
    keepInputFlowing();
}

}  // namespace wxosgi::port
