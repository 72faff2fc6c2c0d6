#include "application_paths.h"

#include <wx/utils.h>

ApplicationPaths::ApplicationPaths(const wxString& name) : installPrefix("/usr"), name_(name) {
    UseAppInfo(AppInfo_None);
    SetFileLayout(FileLayout_XDG);
}

wxString ApplicationPaths::GetDataDir() const {
    return installPrefix + "/share/" + name_;
}

wxString ApplicationPaths::GetLocalDataDir() const {
    return GetConfigDir() + "/" + name_;
}

wxString ApplicationPaths::GetUserDataDir() const {
    wxString folder;
    if (!wxGetEnv("XDG_DATA_HOME", &folder) || !folder.StartsWith("/")) folder = wxGetHomeDir() + "/.local/share";
    return folder + "/" + name_;
}

wxString ApplicationPaths::GetPluginsDir() const {
    return installPrefix + "/lib/" + name_;
}
