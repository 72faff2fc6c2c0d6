// Starts wx in a process whose program is Java's, and so has neither wx's resources nor a manifest of ours.
#include <wx/app.h>
#include <wx/init.h>
#include <wx/log.h>
#include <wx/msw/private.h>
#include <wx/uilocale.h>

#include "internal.h"
#include "loop.h"

namespace wxosgi::port {
namespace {

bool attempted = false;

// For all that this thread does from now on.
void useThemedControls(HMODULE resources) {
    ACTCTXW manifest{sizeof manifest, ACTCTX_FLAG_HMODULE_VALID | ACTCTX_FLAG_RESOURCE_NAME_VALID};
    manifest.hModule = resources;
    manifest.lpResourceName = CREATEPROCESS_MANIFEST_RESOURCE_ID;
    ULONG_PTR activation;
    if (HANDLE context = CreateActCtxW(&manifest); context != INVALID_HANDLE_VALUE)
        ActivateActCtx(context, &activation);
}

// Only for this thread, so the host's other windows stay as they are. Windows has had it since version 1703.
void followEachMonitor() {
    constexpr std::intptr_t kPerMonitorAwareV2 = -4;
    auto found = GetProcAddress(GetModuleHandleW(L"user32.dll"), "SetThreadDpiAwarenessContext");
    if (found) reinterpret_cast<void*(WINAPI*)(std::intptr_t)>(found)(kPerMonitorAwareV2);
}

}  // namespace

std::shared_ptr<void> prepareToStart(const std::string&) {
    if (attempted) fail(Fault::Unavailable, "wx could not start; restart the JVM");
    return nullptr;
}

void start(const wxString& name, const std::string&) {
    attempted = true;
    HMODULE resources = GetModuleHandleW(L"wxresources.dll");
    if (!resources) fail(Fault::Unavailable, "wxresources.dll is not loaded");
    wxSetInstance(resources);
    useThemedControls(resources);
    followEachMonitor();
    // wx keeps pointers into these.
    int count = 1;
    auto arguments = new wchar_t* [2] { wxStrdup(name.wc_str()), nullptr };
    if (!wxEntryStart(count, arguments)) fail(Fault::Unavailable, "wx could not start");
}

void mendToolkit() {
    openMailbox();
}

void followUsersRegion() {
    wxUILocale::UseDefault();
}

}  // namespace wxosgi::port
