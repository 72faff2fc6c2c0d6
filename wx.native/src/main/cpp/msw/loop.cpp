// Posts actions through a window of their own, so that they also run in the loops of menus and stock dialogs.
#include "loop.h"

#include <wx/app.h>
#include <wx/evtloop.h>
#include <wx/msw/private.h>
#include <wx/scopeguard.h>

#include <atomic>
#include <deque>

#include "internal.h"

namespace wxosgi::port {
namespace {

using Action = void (*)();

constexpr UINT kPosted = WM_APP;
constexpr UINT_PTR kTimer = 1;

std::atomic<HWND> mailbox{nullptr};
// Those that wait for input and painting.
auto& waiting = *new std::deque<Action>;

// The window for which the main loop dispatches a message, if it does.
HWND addressee = nullptr;
int runningActions = 0;

class MainLoop : public wxGUIEventLoop {
    void ProcessMessage(WXMSG* message) override {
        HWND outer = std::exchange(addressee, message->hwnd);
        wxON_BLOCK_EXIT_SET(addressee, outer);
        wxGUIEventLoop::ProcessMessage(message);
    }
};

void run(Action action) {
    runningActions++;
    action();
    runningActions--;
    // The loop of a stock dialog has no idle time.
    endModalDialogThatIsOver();
}

// Windows takes posted messages before input and painting, and timers after both.
void receive(Turn turn, Action action) {
    if (turn == Turn::BeforeInput || !HIWORD(GetQueueStatus(QS_INPUT | QS_PAINT))) return run(action);
    if (waiting.empty()) SetTimer(mailbox, kTimer, USER_TIMER_MINIMUM, nullptr);
    waiting.push_back(action);
}

void runWaiting() {
    if (waiting.size() <= 1) KillTimer(mailbox, kTimer);
    if (waiting.empty()) return;
    Action action = waiting.front();
    waiting.pop_front();
    run(action);
}

LRESULT CALLBACK onMessage(HWND window, UINT message, WPARAM turn, LPARAM action) {
    if (message == kPosted) {
        receive(static_cast<Turn>(turn), reinterpret_cast<Action>(action));
    } else if (message == WM_TIMER) {
        runWaiting();
    }
    return DefWindowProcW(window, message, turn, action);
}

GUITHREADINFO stateOfThread() {
    GUITHREADINFO state{sizeof state};
    GetGUIThreadInfo(GetCurrentThreadId(), &state);
    return state;
}

}  // namespace

void openMailbox() {
    WNDCLASSW type{};
    type.lpfnWndProc = onMessage;
    type.hInstance = wxGetInstance();
    type.lpszClassName = L"wxosgiMailbox";
    RegisterClassW(&type);
    mailbox = CreateWindowW(type.lpszClassName, L"", 0, 0, 0, 0, 0, HWND_MESSAGE, nullptr, type.hInstance, nullptr);
    if (!mailbox) fail(Fault::Unavailable, "Windows made no window: " + wxSysErrorMsgStr());
}

bool isTracking() {
    return stateOfThread().flags & (GUI_INMENUMODE | GUI_POPUPMENUMODE | GUI_SYSTEMMENUMODE | GUI_INMOVESIZE);
}

void runMainLoop() {
    struct Access : wxApp {
        using wxApp::m_mainLoop;
    };
    MainLoop loop;
    wxEventLoopBase*& main = wxTheApp->*&Access::m_mainLoop;
    main = &loop;
    wxON_BLOCK_EXIT_NULL(main);
    loop.Run();
}

void postToLoop(Turn turn, Action action) {
    if (HWND window = mailbox)
        PostMessageW(window, kPosted, static_cast<WPARAM>(turn), reinterpret_cast<LPARAM>(action));
}

bool isDirectlyInMainLoop() {
    return addressee == mailbox && runningActions == 1;
}

const void* holderOfInput() {
    GUITHREADINFO state = stateOfThread();
    return state.hwndMenuOwner ? state.hwndMenuOwner : state.hwndCapture;
}

}  // namespace wxosgi::port
