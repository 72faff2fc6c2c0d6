// Swing's GTK look calls GTK from its own threads, under GDK's lock, which wx never takes. So that lock is replaced by
// one that the UI thread holds except while it waits for events.
#include <wxosgi/gtk.h>

#include <mutex>

#include "mends.h"

namespace wxosgi {
namespace {

using Poll = int(void* descriptors, unsigned count, int timeout);

auto& gtkInUse = *new std::mutex;
thread_local int holds = 0;

void enter() {
    if (!isUiThread() && holds++ == 0) gtkInUse.lock();
}

void leave() {
    if (!isUiThread() && holds > 0 && --holds == 0) gtkInUse.unlock();
}

int pollUnlocked(void* descriptors, unsigned count, int timeout) {
    static auto poll = gtk::function<Poll>("g_poll");
    if (!isUiThread()) return poll(descriptors, count, timeout);
    gtkInUse.unlock();
    int ready = poll(descriptors, count, timeout);
    int error = errno;
    gtkInUse.lock();
    errno = error;
    return ready;
}

}  // namespace

void requireGtkUnused() {
    // By name, since the other user may have GTK 2, which shares the type system.
    if (gtk::function<std::size_t(const char*)>("g_type_from_name")("GdkDisplayManager")) {
        fail(Fault::Unavailable,
             "GTK is already in use in this process, by Swing's GTK look, JavaFX or SWT. Start wx first, or give "
             "Swing another look");
    }
}

void takeGtkLock() {
    gtkInUse.lock();
    gtk::function<void(void (*)(), void (*)())>("gdk_threads_set_lock_functions")(enter, leave);
    gtk::function<void(void*, Poll*)>("g_main_context_set_poll_func")(nullptr, pollUnlocked);
}

}  // namespace wxosgi
