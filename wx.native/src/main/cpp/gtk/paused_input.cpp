// After the mouse has moved, GTK holds back all input until it has laid out and painted the next frame. A menu or a
// dialog that a handler shows in the middle of that would wait for input for ever. So the pause ends as the frame
// begins, from when on only such a nested loop can take input anyway.
#include "mends.h"
#include "state.h"

namespace wxosgi {
namespace {

constexpr char kIsPaused[] = "wxosgi-is-paused";
constexpr char kBlockedHandler[] = "wxosgi-blocked-handler";

unsigned resumeSignal;

void notePause(const gtk::Value* arguments) {
    static auto unblock = gtk::function<void(void*, void*)>("g_signal_handler_unblock");
    void* clock = arguments[0].object();
    if (void* handler = gtk::attachment(clock, kBlockedHandler)) unblock(clock, handler);
    gtk::attach(clock, kBlockedHandler, nullptr);
    gtk::attach(clock, kIsPaused, clock);
}

void noteResumption(const gtk::Value* arguments) {
    gtk::attach(arguments[0].object(), kIsPaused, nullptr);
}

void resumeEarly(const gtk::Value* arguments) {
    constexpr int kMatchSignal = 1;
    static auto find =
        gtk::function<void*(void*, int, unsigned, unsigned, void*, void*, void*)>("g_signal_handler_find");
    static auto block = gtk::function<void(void*, void*)>("g_signal_handler_block");
    static auto emit = gtk::function<void(void*, unsigned, unsigned, ...)>("g_signal_emit");
    void* clock = arguments[0].object();
    if (!gtk::attachment(clock, kIsPaused)) return;
    void* handler = find(clock, kMatchSignal, resumeSignal, 0, nullptr, nullptr, nullptr);
    if (!handler) return;
    emit(clock, resumeSignal, 0);
    // GTK counts its pauses, so it must not end this one again after the frame.
    block(clock, handler);
    gtk::attach(clock, kBlockedHandler, handler);
}

}  // namespace

void keepInputFlowing() {
    std::size_t clock = gtk::type("gdk_frame_clock_get_type");
    gtk::watchSignal(clock, "flush-events", notePause);
    gtk::watchSignal(clock, "before-paint", resumeEarly);
    resumeSignal = gtk::watchSignal(clock, "resume-events", noteResumption);
}

}  // namespace wxosgi
