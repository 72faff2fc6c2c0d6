// What wx.native offers to the library of every other bundle.
#pragma once

#include <wx/object.h>
#include <wx/string.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

class wxWindow;

namespace wxosgi {

// Grows when Runtime gains a member. A library built for a higher number than the running one is refused.
constexpr std::int64_t kAbiVersion = 2;

class Frame;
struct Activation;
struct Change;
struct Control;
struct Permit;

// The one shape of everything that Java calls.
using Function = void (*)(Frame&);
using Deleter = void (*)(void*);

// Shared with wx.ffi.Frame, which knows these offsets. Either side may replace data with the C library's functions.
struct Buffer {
    std::int64_t target;  // the Channel, on the way up
    char* data;
    std::int64_t capacity;
    std::int64_t size;
    std::int64_t assertionOffset;
};

// In the order of wx.ffi.Channel.
enum class Channel { Tasks, Log, Assertion, Dying, Destroyed, Deleted, Event, Override, Callback, Settled };

// In the order of wx.ffi.NativeFailure.Kind.
enum class Fault { Argument, Index, State, Io, Unavailable, Other, Reentry, Assertion, Unsupported };

// Throw it to make the Java call throw.
struct Failure {
    Fault fault;
    wxString message;
};

// Takes wx's log messages instead of the log, for as long as it is installed on a thread.
struct LogSink {
    virtual void accept(unsigned long level, const wxString& message) = 0;

protected:
    ~LogSink() = default;
};

// Lets a resource loader have the next window of a class default-constructed, so that its handler can call Create.
struct TwoStepCreation {
    const wxClassInfo* awaited = nullptr;
    wxObject* uncreated = nullptr;
};

// Libraries never link to each other, since each is loaded from a path of its own. They get this table instead.
// Members are only ever appended.
struct Runtime {
    std::int64_t abiVersion;

    Frame* (*innermostFrame)();
    Buffer& (*takeBuffer)();
    void (*returnBuffer)();
    // False if Java had no answer: nobody listens, or the listener threw.
    bool (*callUp)(Frame&, Channel);

    // Sends the destroy events now, and deletes the window once no running code can still refer to it.
    void (*destroyWindow)(wxWindow*);
    // Deletes the object now, or once no running call uses it.
    void (*dispose)(void* address, Deleter);

    // Java's share of a shared object, by the object's address.
    void (*share)(void* address, std::shared_ptr<void>);
    std::shared_ptr<void> (*findShare)(void* address);
    Deleter dropShare;

    // Returns the sink that was installed before.
    LogSink* (*swapLogSink)(LogSink*);

    // Only for the UI thread.
    TwoStepCreation* twoStepCreation;

    bool (*isUiThread)();
    void (*addPermits)(const std::vector<Permit>&);

    // The rest is only for the UI thread. This is the innermost activation.
    Activation** activations;
    // Throws unless the control, and those that share its storage, can take the change now.
    void (*admit)(Control, const std::vector<Control>& sharers, const Change&);
    // Throws what admit throws, for a guard that has found the conflict itself. It names the innermost event.
    void (*refuse)(wxEventType);
    // Whether any code of the control is running. If so, Channel::Settled follows once that has returned.
    bool (*awaitSettling)(const wxObject*);
    void (*announceSettling)();

    // Notes that a window or sizer is the program's own, although C++ made it.
    void (*giveToProgram)(wxObject*);
    // Whether wx made the window for itself, and may go on pointing at it.
    bool (*isPart)(const wxWindow*);
};

// Each library has its own copy, set when it is loaded.
inline const Runtime* runtime = nullptr;

}  // namespace wxosgi
