// The one way down from Java and the one way up.
#include <wx/app.h>

#include <atomic>
#include <exception>

#include "internal.h"

namespace wxosgi {
namespace {

// As wx.ffi.Frame reads them.
enum Status { kDone, kFailed, kAsserted, kDoneAndGrown };

constexpr std::int64_t kInitialCapacity = 4096;
constexpr std::int64_t kLargestKeptCapacity = 1 << 20;

std::atomic<JavaEntry> javaEntry{nullptr};
std::atomic<bool> uiInJava{false};

struct UpBuffers {
    std::vector<std::unique_ptr<Buffer>> pool;
    std::size_t depth = 0;

    ~UpBuffers() {
        for (auto& buffer : pool) std::free(buffer->data);
    }
};

// Plain data, so that the hot path has no initialisation guard.
struct ThreadState {
    Frame* innermost;
    UpBuffers* upBuffers;
    // Below this address the stack is too full to enter wx. It is zero before the thread's first call.
    std::uintptr_t stackLimit;
    bool isUi;
    bool logRouted;
};

// The model saves a library call at each crossing. The C library keeps room for a few such bytes in late libraries.
[[gnu::tls_model("initial-exec")]] thread_local ThreadState thisThread;

// Java survives an overflow of the stack in its own code, but not in native code or on the way up.
std::uintptr_t findStackLimit() {
    constexpr std::size_t kReserve = 1 << 20;
    std::optional<port::Stack> stack = port::stackOfThisThread();
    return stack ? stack->bottom + std::min(stack->size / 4, kReserve) : 1;
}

[[gnu::noinline]] void prepareThread(ThreadState& thread, const void* stackTop) {
    if (!thread.stackLimit) thread.stackLimit = findStackLimit();
    if (!thread.isUi && !thread.logRouted) thread.logRouted = routeThreadLog();
    if (reinterpret_cast<std::uintptr_t>(stackTop) < thread.stackLimit) {
        fail(Fault::State, "the thread's stack is nearly full; some method probably calls itself without end");
    }
}

struct UpBuffersOwner {
    ~UpBuffersOwner() { delete std::exchange(thisThread.upBuffers, nullptr); }
};

// Puts a frame on the thread's chain while it runs.
class Running {
public:
    Running(ThreadState& thread, Frame& frame) : thread_(thread), frame_(frame) {
        frame.outer = std::exchange(thread.innermost, &frame);
        if (thread.isUi) uiInJava.store(frame.upward, std::memory_order_relaxed);
    }

    ~Running() {
        thread_.innermost = frame_.outer;
        if (thread_.isUi) uiInJava.store(!frame_.upward, std::memory_order_relaxed);
    }

private:
    ThreadState& thread_;
    Frame& frame_;
};

Buffer& takeBuffer() {
    ThreadState& thread = thisThread;
    if (!thread.upBuffers) {
        static thread_local UpBuffersOwner owner;
        thread.upBuffers = new UpBuffers;
    }
    UpBuffers& buffers = *thread.upBuffers;
    if (buffers.depth == buffers.pool.size()) buffers.pool.push_back(std::make_unique<Buffer>());
    Buffer& buffer = *buffers.pool[buffers.depth++];
    if (!buffer.data || buffer.capacity > kLargestKeptCapacity) {
        std::free(buffer.data);
        buffer.data = static_cast<char*>(std::malloc(kInitialCapacity));
        buffer.capacity = kInitialCapacity;
    }
    buffer.size = 0;
    return buffer;
}

void returnBuffer() {
    thisThread.upBuffers->depth--;
}

bool callUp(Frame& frame, Channel channel) {
    ThreadState& thread = thisThread;
    std::optional<Activation> activation;
    if (thread.isUi) noteUpcall(frame, channel, activation);
    Running running(thread, frame);
    frame.buffer().target = static_cast<std::int64_t>(channel);
    bool answered = javaEntry.load(std::memory_order_acquire)(reinterpret_cast<std::int64_t>(&frame.buffer())) != 0;
    frame.rewind();
    return answered;
}

int report(Frame& frame, Fault fault, const wxString& message) {
    frame.buffer().size = 0;
    frame.writeInt(static_cast<int>(fault));
    frame.writeString(message);
    return kFailed;
}

// The results stay, so that Java can take charge of what was made before it throws.
int reportAssertion(Frame& frame) {
    frame.buffer().assertionOffset = frame.buffer().size;
    frame.writeString(*frame.assertion);
    return kAsserted;
}

TwoStepCreation twoStepCreation;

constexpr Runtime kRuntime{kAbiVersion,   innermostFrame,   takeBuffer,    returnBuffer,     callUp,
                           destroyWindow, dispose,          share,         findShare,        dropShareAt,
                           swapLogSink,   &twoStepCreation, isUiThread,    addPermits,       &innermostActivation,
                           admit,         refuse,           awaitSettling, announceSettling, giveToProgram,
                           isPart};

// Runs the wxosgi_library function of another library.
void introduce(Frame& call) {
    auto open = reinterpret_cast<Function>(call.readAddress());
    call.writeAddress(&kRuntime);
    call.rewind();
    open(call);
    parkUiThreadAtExit();
    noteLoadedLibrary();
    if (thisThread.isUi) initialiseNewModules();
}

void useEntry(Frame& call) {
    javaEntry = reinterpret_cast<JavaEntry>(call.readAddress());
}

}  // namespace

Frame* innermostFrame() {
    return thisThread.innermost;
}

void markUiThread() {
    thisThread.isUi = true;
}

bool isUiThread() {
    return thisThread.isUi;
}

bool uiThreadIsInJava() {
    return uiInJava;
}

}  // namespace wxosgi

using namespace wxosgi;

WXOSGI_EXPORT int wxosgi_door(std::int64_t address, std::int64_t function, std::int64_t size) noexcept {
    Buffer& buffer = *reinterpret_cast<Buffer*>(address);
    buffer.size = size;
    ThreadState& thread = thisThread;
    Frame frame(buffer);
    Running running(thread, frame);
    try {
        if (!thread.isUi || reinterpret_cast<std::uintptr_t>(&frame) < thread.stackLimit) prepareThread(thread, &frame);
        std::int64_t capacity = buffer.capacity;
        reinterpret_cast<Function>(function)(frame);
        if (!frame.assertion) return buffer.capacity == capacity ? kDone : kDoneAndGrown;
        return reportAssertion(frame);
    } catch (const AssertionUnwinding&) {
        if (frame.unwinding == Unwinding::Returns) return reportAssertion(frame);
        return report(frame, Fault::Assertion, *frame.assertion);
    } catch (const Failure& failure) {
        return report(frame, failure.fault, failure.message);
    } catch (const std::exception& exception) {
        return report(frame, Fault::Other, "C++ exception: " + wxString::FromUTF8(exception.what()));
    } catch (...) {
        return report(frame, Fault::Other, "unknown C++ exception");
    }
}

// For the memory of frames, which both sides grow. On Windows, JNA has another C library than wx.
WXOSGI_EXPORT std::int64_t wxosgi_allocate(std::int64_t bytes) noexcept {
    return reinterpret_cast<std::int64_t>(std::malloc(bytes));
}

WXOSGI_EXPORT void wxosgi_free(std::int64_t address) noexcept {
    std::free(reinterpret_cast<void*>(address));
}

// Returns the functions of wx.ffi.Builtin, or null if wx already belongs to someone else in this process.
WXOSGI_EXPORT const Function* wxosgi_connect(JavaEntry entry, UiEntry uiEntry) noexcept {
    static constexpr Function kBuiltins[] = {introduce, startUi, runUi, wakeUi, watch, useEntry};
    if (javaEntry || wxApp::GetInstance()) return nullptr;
    javaEntry = openHatch(entry, uiEntry);
    runtime = &kRuntime;
    installDiagnostics();
    port::carryAnyFileName();
    return kBuiltins;
}
