// The stacks and the file names of a POSIX process.
#include <pthread.h>
#include <wx/strconv.h>

#include "runtime_port.h"

namespace wxosgi::port {

std::optional<Stack> stackOfThisThread() {
    pthread_attr_t attributes;
    void* bottom;
    std::size_t size;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0) return std::nullopt;
    pthread_attr_getstack(&attributes, &bottom, &size);
    pthread_attr_destroy(&attributes);
    return Stack{reinterpret_cast<std::uintptr_t>(bottom), size};
}

// The C library's conversion would lose non-ASCII names under LC_ALL=C. This one also carries the bytes that are not
// UTF-8, as NativePaths does.
void carryAnyFileName() {
    static auto conversion = new wxMBConvUTF8(wxMBConvUTF8::MAP_INVALID_UTF8_TO_PUA);
    wxConvFileName = conversion;
}

}  // namespace wxosgi::port
