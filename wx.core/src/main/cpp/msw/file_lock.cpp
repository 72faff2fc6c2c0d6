// A lock on the file itself would keep it from being replaced. So the lock is the existence of an object that is named
// after the file, which ends with its holder's process.
#include "file_lock.h"

#include <wx/msw/wrapwin.h>

#include <functional>

namespace file_lock {

// Where no lock is to be had, the write is still worth trying, and tells what is wrong.
constexpr int kNone = -1;

std::optional<int> tryTake(const wxString& file, const wxString&) {
    wxString name = "Global\\wxosgi-file-" + std::to_string(std::hash<std::wstring>()(file.Upper().ToStdWstring()));
    HANDLE lock = CreateEventW(nullptr, true, false, name.wc_str());
    DWORD error = GetLastError();
    if (!lock) return error == ERROR_ACCESS_DENIED ? std::nullopt : std::optional(kNone);
    if (error != ERROR_ALREADY_EXISTS) return HandleToLong(lock);
    CloseHandle(lock);
    return std::nullopt;
}

void release(int lock) {
    if (lock != kNone) CloseHandle(LongToHandle(lock));
}

}  // namespace file_lock
