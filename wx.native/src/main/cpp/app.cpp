// Starts wx on the calling thread and runs its loop for the rest of the process.
#include <signal.h>
#include <unistd.h>
#include <wx/app.h>
#include <wx/evtloop.h>
#include <wx/image.h>
#include <wx/init.h>
#include <wx/scopeguard.h>
#include <wxosgi/gtk.h>

#include <atomic>
#include <clocale>
#include <string>

#include "display.h"
#include "internal.h"
#include "region.h"

namespace wxosgi {
namespace {

std::atomic<bool> starting{false};
std::atomic<bool> running{false};
std::atomic<bool> parked{false};

class App : public wxApp {
    int FilterEvent(wxEvent& event) override {
        wxEventType type = event.GetEventType();
        bool dispatched = (type == wxEVT_DESTROY && filterDestroyEvent(event)) ||
                          (type == wxEVT_MOUSE_CAPTURE_LOST && dispatchCaptureLoss(event)) ||
                          (type == wxEVT_SIZE && shrinkHugeControl(event)) ||
                          (type == wxEVT_SHOW && dropLateShowEvent(event)) || postponeMenuEvent(event);
        return dispatched ? Event_Processed : Event_Skip;
    }

    // wx calls every event handler through this, its own included.
    void CallEventHandler(wxEvtHandler* handler, wxEventFunctor& functor, wxEvent& event) const override {
        isUiThread() ? runHandler(handler, functor, event) : wxApp::CallEventHandler(handler, functor, event);
    }

    bool ProcessIdle() override {
        resumeHeldTasks();
        deleteWhatIsDue();
        endGrabOfHiddenMenu();
        releaseOldStyles();
        return wxApp::ProcessIdle();
    }

    // The process is not ours to end, and neither is the loop that every bundle shares.
    void ExitMainLoop() override {}

    bool OnExceptionInMainLoop() override {
        try {
            throw;
        } catch (const AssertionUnwinding&) {
            // It has been reported.
        } catch (...) {
            wxLogError("A C++ exception escaped from an event handler");
        }
        return true;
    }
};

// Undoes what starting GTK changes for the whole process.
class ProcessStateGuard {
public:
    ProcessStateGuard() : locale_(std::setlocale(LC_ALL, nullptr)) { sigaction(SIGPIPE, nullptr, &brokenPipe_); }

    ~ProcessStateGuard() {
        std::setlocale(LC_ALL, locale_.c_str());
        sigaction(SIGPIPE, &brokenPipe_, nullptr);
    }

private:
    std::string locale_;
    struct sigaction brokenPipe_;
};

// The timer that fades an overlay scroll bar can outlive its window, and GTK then crashes.
void useClassicScrollBars() {
    void* settings = gtk::function<void*()>("gtk_settings_get_default")();
    gtk::function<void(void*, const char*, ...)>("g_object_set")(settings, "gtk-overlay-scrolling", 0, nullptr);
}

int park(void*) {
    parked = true;
    for (;;) pause();
}

// exit() runs wx's static destructors. The JVM has stopped Java code by then, but not the loop.
void parkUiThread() {
    for (int waited = 0; waited < 3000 && starting; waited++) usleep(1000);
    if (!running.exchange(false)) return;
    scheduleOnUiThread(kGlibHighPriority, park);
    for (int waited = 0; waited < 500 && !parked && !uiThreadIsInJava(); waited++) usleep(1000);
}

}  // namespace

// The C library's conversion would lose non-ASCII names under LC_ALL=C. This one also carries the bytes that are not
// UTF-8, as NativePaths does. Starting wx replaces it.
void carryAnyFileName() {
    static auto conversion = new wxMBConvUTF8(wxMBConvUTF8::MAP_INVALID_UTF8_TO_PUA);
    wxConvFileName = conversion;
}

// Exit handlers run last to first, so this is repeated after each library that brings destructors.
void parkUiThreadAtExit() {
    std::atexit(parkUiThread);
}

void startUi(Frame& call) {
    static bool attempted = false;
    starting = true;
    wxON_BLOCK_EXIT0([] { starting = false; });
    parkUiThreadAtExit();
    wxString name = call.readString();
    std::string display = call.readString().utf8_string();
    DisplayProbe probe(display);
    if (!attempted) requireGtkUnused();
    if (std::exchange(attempted, true)) {
        fail(Fault::Unavailable, "GTK could not start; check GDK_BACKEND, and restart the JVM");
    }

    // GTK keeps pointers into these.
    auto& arguments = *new std::vector<char*>{strdup(name.utf8_str())};
    if (!display.empty()) arguments.push_back(strdup(("--display=" + display).c_str()));
    int count = arguments.size();
    arguments.push_back(nullptr);

    // Parts of wx open a connection of their own, to the display that the environment names.
    if (display.find(':') != std::string::npos) setenv("DISPLAY", display.c_str(), 1);
    ProcessStateGuard guard;
    wxApp::SetInstance(new App);
    if (!wxEntryStart(count, arguments.data())) fail(Fault::Unavailable, "GTK could not start; check GDK_BACKEND");
    markUiThread();
    takeGtkLock();
    noteStartedModules();
    installDiagnostics();
    carryAnyFileName();
    followUsersRegion();
    wxTheApp->SetAppName(name);
    wxTheApp->SetExitOnFrameDelete(false);
    wxInitAllImageHandlers();
    useClassicScrollBars();
    watchFocusChanges();
    watchMenuItems();
    watchModalDialogs();
    keepInputFlowing();
    running = true;
    parkUiThreadAtExit();
}

void runUi(Frame& call) {
    call.runsEventLoop = true;
    wxTheApp->MainLoop();
}

}  // namespace wxosgi
