// Starts wx on the calling thread and runs its loop for the rest of the process.
#include <wx/app.h>
#include <wx/evtloop.h>
#include <wx/image.h>
#include <wx/scopeguard.h>

#include <atomic>
#include <chrono>
#include <string>
#include <thread>

#include "internal.h"

namespace wxosgi {
namespace {

using namespace std::chrono_literals;

std::atomic<bool> starting{false};
std::atomic<bool> running{false};
std::atomic<bool> parked{false};

class App : public wxApp {
    int FilterEvent(wxEvent& event) override {
        wxEventType type = event.GetEventType();
        bool dispatched = (type == wxEVT_DESTROY && filterDestroyEvent(event)) ||
                          (type == wxEVT_MOUSE_CAPTURE_LOST && dispatchCaptureLoss(event)) || port::takesEvent(event);
        return dispatched ? Event_Processed : Event_Skip;
    }

    // wx calls every event handler through this, its own included.
    void CallEventHandler(wxEvtHandler* handler, wxEventFunctor& functor, wxEvent& event) const override {
        isUiThread() ? runHandler(handler, functor, event) : wxApp::CallEventHandler(handler, functor, event);
    }

    bool ProcessIdle() override {
        resumeHeldTasks();
        deleteWhatIsDue();
        port::tidyUpAtIdleTime();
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

void park() {
    parked = true;
    for (;;) std::this_thread::sleep_for(1h);
}

// exit() runs wx's static destructors. The JVM has stopped Java code by then, but not the loop.
void parkUiThread() {
    for (int waited = 0; waited < 3000 && starting; waited++) std::this_thread::sleep_for(1ms);
    if (!running.exchange(false)) return;
    port::postToLoop(port::Turn::BeforeInput, park);
    for (int waited = 0; waited < 500 && !parked && !uiThreadIsInJava(); waited++) std::this_thread::sleep_for(1ms);
}

}  // namespace

// Exit handlers run last to first, so this is repeated after each library that brings destructors.
void parkUiThreadAtExit() {
    std::atexit(parkUiThread);
}

void startUi(Frame& call) {
    starting = true;
    wxON_BLOCK_EXIT0([] { starting = false; });
    parkUiThreadAtExit();
    wxString name = call.readString();
    std::string display = call.readString().utf8_string();
    std::shared_ptr<void> preparations = port::prepareToStart(display);
    wxApp::SetInstance(new App);
    port::start(name, display);
    markUiThread();
    port::mendToolkit();
    noteStartedModules();
    installDiagnostics();
    port::carryAnyFileName();
    port::followUsersRegion();
    wxTheApp->SetAppName(name);
    wxTheApp->SetExitOnFrameDelete(false);
    wxInitAllImageHandlers();
    watchModalDialogs();
    running = true;
    parkUiThreadAtExit();
}

void runUi(Frame& call) {
    call.runsEventLoop = true;
    port::runMainLoop();
}

}  // namespace wxosgi
