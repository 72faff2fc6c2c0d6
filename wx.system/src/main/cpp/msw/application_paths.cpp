#include "application_paths.h"

#include <wx/utils.h>

namespace {

wxString programFiles() {
    wxString folder;
    return wxGetEnv("ProgramFiles", &folder) ? folder : wxString("C:\\Program Files");
}

}  // namespace

ApplicationPaths::ApplicationPaths(const wxString& name) : installPrefix(programFiles()), name_(name) {
    UseAppInfo(AppInfo_None);
}

wxString ApplicationPaths::GetDataDir() const {
    return installPrefix + "\\" + name_;
}

wxString ApplicationPaths::GetLocalDataDir() const {
    return GetConfigDir() + "\\" + name_;
}

wxString ApplicationPaths::GetUserDataDir() const {
    return GetUserConfigDir() + "\\" + name_;
}

wxString ApplicationPaths::GetPluginsDir() const {
    return GetDataDir();
}
