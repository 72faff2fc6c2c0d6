#include "access_rights.h"

#include <wx/log.h>
#include <wx/msw/wrapwin.h>
#include <wxosgi/binding.h>

namespace access_rights {
namespace {

[[noreturn]] void failToKeep() {
    wxosgi::fail(wxosgi::Fault::Io, "cannot keep its permissions: " + wxSysErrorMsgStr());
}

}  // namespace

// Windows has no permission bits; the list of who may do what says it all.
void copy(const wxString& original, const wxString& file, int) {
    DWORD size = 0;
    GetFileSecurityW(original.wc_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
    // As on a memory stick.
    if (GetLastError() == ERROR_NOT_SUPPORTED) return;
    std::vector<char> rights(size);
    if (!GetFileSecurityW(original.wc_str(), DACL_SECURITY_INFORMATION, rights.data(), size, &size)) failToKeep();
    if (!SetFileSecurityW(file.wc_str(), DACL_SECURITY_INFORMATION, rights.data())) failToKeep();
}

}  // namespace access_rights
