// Finds out whether an exception can get through: GTK's frames cannot be unwound, and a destructor would end the
// process.
#include <dlfcn.h>
#include <unwind.h>

#include <cstring>
#include <string_view>

#include "call_sites.h"
#include "runtime_port.h"

namespace wxosgi::port {
namespace {

bool isOurs(const char* file) {
    void* library = dlopen(file, RTLD_LAZY | RTLD_NOLOAD);
    bool ours = library && (dlsym(library, "wxosgi_library") || dlsym(library, "wxosgi_door"));
    if (library) dlclose(library);
    return ours;
}

bool isDestructor(std::string_view symbol) {
    std::string_view end = symbol.substr(symbol.size() - std::min<std::size_t>(4, symbol.size()));
    return end == "D0Ev" || end == "D1Ev" || end == "D2Ev";
}

bool canPass(_Unwind_Context* context) {
    std::uintptr_t call = _Unwind_GetIP(context) - 1;
    Dl_info place;
    if (!dladdr(reinterpret_cast<void*>(call), &place)) return false;
    bool ours = isOurs(place.dli_fname);
    if (!ours && !std::strstr(place.dli_fname, "/libwx_")) return false;
    if (place.dli_sname && isDestructor(place.dli_sname)) return false;
    auto table = static_cast<const unsigned char*>(_Unwind_GetLanguageSpecificData(context));
    if (!table) return true;
    CallSites sites = readCallSites(table, call - _Unwind_GetRegionStart(context));
    // Of wx's functions, only destructors are noexcept, and one without a name may be such.
    return sites.listsCall && (sites.letsAnyOut || ours || place.dli_sname);
}

struct Walk {
    // A local variable of the function that catches.
    std::uintptr_t goal;
    bool arrived = false;
};

_Unwind_Reason_Code step(_Unwind_Context* context, void* state) {
    auto& walk = *static_cast<Walk*>(state);
    // Here that is the lowest address of the frame, so the one that holds the goal has been passed.
    walk.arrived = _Unwind_GetCFA(context) > walk.goal;
    return walk.arrived || !canPass(context) ? _URC_END_OF_STACK : _URC_NO_REASON;
}

}  // namespace

bool canUnwindTo(const void* catcher) {
    Walk walk{reinterpret_cast<std::uintptr_t>(catcher)};
    _Unwind_Backtrace(step, &walk);
    return walk.arrived;
}

}  // namespace wxosgi::port
