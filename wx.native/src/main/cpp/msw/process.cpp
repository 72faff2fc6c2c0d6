// The stacks of a Windows process.
#include <wx/msw/wrapwin.h>
#include <wx/version.h>

#include "call_sites.h"
#include "runtime_port.h"

namespace wxosgi::port {
namespace {

bool isOurs(HMODULE library) {
    return GetProcAddress(library, "wxosgi_library") || GetProcAddress(library, "wxosgi_door");
}

bool isWx(HMODULE library) {
    return GetProcAddress(library, "wxTheAssertHandler");
}

// Moves the context to the caller, and tells whether an exception can leave the function that it was in.
bool leave(CONTEXT& context) {
    DWORD64 base, call = context.Rip - 1, frame;
    PRUNTIME_FUNCTION function = RtlLookupFunctionEntry(call, &base, nullptr);
    if (!function) return false;
    auto library = reinterpret_cast<HMODULE>(base);
    bool ours = isOurs(library);
    if (!ours && !isWx(library)) return false;
    void* table = nullptr;
    if (!RtlVirtualUnwind(UNW_FLAG_EHANDLER, base, context.Rip, function, &context, &table, &frame, nullptr))
        return true;
    CallSites sites = readCallSites(static_cast<const unsigned char*>(table), call - base - function->BeginAddress);
    // Of wx's functions, only destructors are noexcept, and here none has a name.
    return sites.listsCall && (sites.letsAnyOut || ours);
}

}  // namespace

std::optional<Stack> stackOfThisThread() {
    ULONG_PTR low, high;
    GetCurrentThreadStackLimits(&low, &high);
    return Stack{low, high - low};
}

bool canUnwindTo(const void* catcher) {
    CONTEXT context;
    RtlCaptureContext(&context);
    while (context.Rsp <= reinterpret_cast<DWORD64>(catcher)) {
        if (!leave(context)) return false;
    }
    return true;
}

// Windows takes names as they are, in UTF-16.
void carryAnyFileName() {}

}  // namespace wxosgi::port
