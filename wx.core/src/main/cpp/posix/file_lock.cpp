// It is flock, since the lock that the JDK takes ends as soon as any thread has read the file.
#include "file_lock.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace file_lock {

// Where no lock is to be had, the write is still worth trying, and tells what is wrong.
constexpr int kNone = -1;

void release(int lock) {
    if (lock == kNone) return;
    // A child that is just being started shares the descriptor.
    flock(lock, LOCK_UN);
    close(lock);
}

std::optional<int> tryTake(const wxString& path, const wxString& folder) {
    wxCharBuffer file = path.fn_str();
    int lock = open(file, O_RDWR | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    bool missing = lock < 0 && errno == ENOENT;
    if (missing) lock = open(folder.fn_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (lock < 0) return kNone;
    if (flock(lock, LOCK_EX | LOCK_NB) != 0) {
        bool taken = errno == EWOULDBLOCK;
        close(lock);
        return taken ? std::nullopt : std::optional(kNone);
    }
    // The last holder may have made or replaced the file since it was opened.
    struct stat named, held;
    bool exists = stat(file, &named) == 0;
    if (missing ? !exists
                : exists && fstat(lock, &held) == 0 && held.st_dev == named.st_dev && held.st_ino == named.st_ino) {
        return lock;
    }
    release(lock);
    return std::nullopt;
}

}  // namespace file_lock
