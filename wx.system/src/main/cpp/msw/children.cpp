// A descriptor is a handle here. Windows keeps those within 32 bits.
#include "children.h"

#include <wx/log.h>
#include <wx/msw/private.h>
#include <wxosgi/binding.h>

#include <map>
#include <mutex>

#include "command_line.h"

namespace children {
namespace {

using Handle = std::shared_ptr<void>;

constexpr DWORD kPipeBytes = 1 << 16;

// Each keeps its process's id from being used again until the child is reaped.
std::mutex mutex;
auto& unreaped = *new std::map<int, Handle>;

[[noreturn]] void failWithLastError(const wxString& what) {
    DWORD code = GetLastError();
    wxosgi::fail(wxosgi::Fault::Io, what + ": " + wxSysErrorMsgStr(code));
}

Handle processOf(int pid) {
    std::lock_guard lock(mutex);
    auto found = unreaped.find(pid);
    return found == unreaped.end() ? nullptr : found->second;
}

// Null if this process lacks the stream too, as one without a console does.
Handle inheritable(int descriptor, DWORD standard) {
    HANDLE original = descriptor >= 0 ? LongToHandle(descriptor) : GetStdHandle(standard), self = GetCurrentProcess();
    HANDLE copy;
    bool copied = original != INVALID_HANDLE_VALUE &&
                  DuplicateHandle(self, original, self, &copy, 0, true, DUPLICATE_SAME_ACCESS);
    return copied ? Handle(copy, CloseHandle) : nullptr;
}

// Otherwise a child would also get the pipes of each other that is being started, and keep them open.
class InheritedHandles {
public:
    explicit InheritedHandles(const std::vector<Handle>& streams) {
        for (const Handle& stream : streams) {
            if (stream) handles_.push_back(stream.get());
        }
        SIZE_T size = 0;
        InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
        storage_.resize(size);
        InitializeProcThreadAttributeList(list(), 1, 0, &size);
        if (!any()) return;
        UpdateProcThreadAttribute(list(), 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, handles_.data(),
                                  handles_.size() * sizeof(HANDLE), nullptr, nullptr);
    }
    InheritedHandles(const InheritedHandles&) = delete;
    ~InheritedHandles() { DeleteProcThreadAttributeList(list()); }

    bool any() const { return !handles_.empty(); }
    LPPROC_THREAD_ATTRIBUTE_LIST list() { return reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(storage_.data()); }

private:
    std::vector<HANDLE> handles_;
    std::vector<char> storage_;
};

std::optional<int> reapWithin(int pid, DWORD milliseconds) {
    Handle process = processOf(pid);
    if (!process) return -1;
    if (WaitForSingleObject(process.get(), milliseconds) == WAIT_TIMEOUT) return std::nullopt;
    DWORD code = -1;
    GetExitCodeProcess(process.get(), &code);
    std::lock_guard lock(mutex);
    unreaped.erase(pid);
    return code;
}

}  // namespace

int start(const std::vector<wxString>& arguments, int input, int output, int errors) {
    std::wstring line = commandLineOf(arguments).ToStdWstring();
    std::vector<Handle> streams{inheritable(input, STD_INPUT_HANDLE), inheritable(output, STD_OUTPUT_HANDLE),
                                inheritable(errors, STD_ERROR_HANDLE)};
    InheritedHandles inherited(streams);
    STARTUPINFOEXW settings{{sizeof settings}, inherited.list()};
    settings.StartupInfo.dwFlags = STARTF_USESTDHANDLES;
    settings.StartupInfo.hStdInput = streams[0].get();
    settings.StartupInfo.hStdOutput = streams[1].get();
    settings.StartupInfo.hStdError = streams[2].get();
    DWORD flags = EXTENDED_STARTUPINFO_PRESENT | (GetConsoleWindow() ? 0 : CREATE_NO_WINDOW);
    PROCESS_INFORMATION child;
    if (!CreateProcessW(nullptr, line.data(), nullptr, nullptr, inherited.any(), flags, nullptr, nullptr,
                        &settings.StartupInfo, &child)) {
        failWithLastError("Cannot run \"" + arguments[0] + "\"");
    }
    CloseHandle(child.hThread);
    std::lock_guard lock(mutex);
    unreaped[child.dwProcessId] = Handle(child.hProcess, CloseHandle);
    return child.dwProcessId;
}

int reap(int pid) {
    return *reapWithin(pid, INFINITE);
}

std::optional<int> reapIfEnded(int pid) {
    return reapWithin(pid, 0);
}

// Windows has no signals, so each but the test ends the process, with the exit code that tells so elsewhere.
bool signal(int pid, wxSignal signal) {
    HANDLE opened = OpenProcess(SYNCHRONIZE | (signal == wxSIGNONE ? 0 : PROCESS_TERMINATE), false, pid);
    if (!opened && GetLastError() == ERROR_INVALID_PARAMETER) return false;
    if (!opened) failWithLastError(wxString("Cannot signal process ") << pid);
    Handle process(opened, CloseHandle);
    if (WaitForSingleObject(opened, 0) != WAIT_TIMEOUT) return false;
    return signal == wxSIGNONE || TerminateProcess(opened, -static_cast<int>(signal));
}

void setPriority(int pid, unsigned priority) {
    DWORD rank = priority <= 20   ? IDLE_PRIORITY_CLASS
                 : priority <= 40 ? BELOW_NORMAL_PRIORITY_CLASS
                 : priority <= 60 ? NORMAL_PRIORITY_CLASS
                 : priority <= 80 ? ABOVE_NORMAL_PRIORITY_CLASS
                                  : HIGH_PRIORITY_CLASS;
    if (Handle process = processOf(pid)) SetPriorityClass(process.get(), rank);
}

// Windows ignores the two lowest bits of an id.
bool isThisProcess(int pid) {
    return (pid & ~3) == GetCurrentProcessId();
}

// Such pipes cannot be waited for.
void awaitActivity(int pid, const Pipe& output, const Pipe& errors, int milliseconds) {
    auto hasData = [](const Pipe& pipe) {
        DWORD available = 0;
        return pipe.ownEnd() >= 0 &&
               PeekNamedPipe(LongToHandle(pipe.ownEnd()), nullptr, 0, nullptr, &available, nullptr) && available;
    };
    Handle process = processOf(pid);
    for (ULONGLONG end = GetTickCount64() + milliseconds; process && GetTickCount64() < end;) {
        if (hasData(output) || hasData(errors) || WaitForSingleObject(process.get(), 1) != WAIT_TIMEOUT) return;
    }
}

Pipe::Pipe(Direction direction) {
    HANDLE ends[2];
    if (!CreatePipe(&ends[0], &ends[1], nullptr, kPipeBytes)) failWithLastError("Cannot make a pipe");
    bool writes = direction == Direction::ToChild;
    own_ = HandleToLong(ends[writes]);
    childs_ = HandleToLong(ends[!writes]);
    DWORD mode = PIPE_NOWAIT;
    if (writes) SetNamedPipeHandleState(ends[1], &mode, nullptr, nullptr);
}

void Pipe::close(int descriptor) {
    CloseHandle(LongToHandle(descriptor));
}

std::optional<std::size_t> Pipe::readSome(unsigned char* bytes, std::size_t most) {
    DWORD count = 0;
    if (!PeekNamedPipe(LongToHandle(own_), nullptr, 0, nullptr, &count, nullptr)) return std::nullopt;
    if (count && !ReadFile(LongToHandle(own_), bytes, std::min<std::size_t>(count, most), &count, nullptr))
        return std::nullopt;
    return count;
}

// Windows takes nothing of a piece that is larger than the room in the pipe.
std::size_t Pipe::writeSome(const unsigned char* bytes, std::size_t size) {
    constexpr std::size_t kPiece = 512;
    std::size_t done = 0;
    for (DWORD count = 1; count > 0 && done < size; done += count) {
        if (!WriteFile(LongToHandle(own_), bytes + done, std::min(size - done, kPiece), &count, nullptr)) {
            failWithLastError("Cannot write to the child");
        }
    }
    return done;
}

}  // namespace children
