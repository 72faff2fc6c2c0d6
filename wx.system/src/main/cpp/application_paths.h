// Where an application's files belong. wx's own instance takes the name from the running UI, which there may not be.
#pragma once

#include <wx/stdpaths.h>

class ApplicationPaths : public wxStandardPaths {
public:
    explicit ApplicationPaths(const wxString& name);

    wxString GetDataDir() const override;
    wxString GetLocalDataDir() const override;
    wxString GetUserDataDir() const override;
    wxString GetPluginsDir() const override;

    wxString installPrefix;

private:
    wxString name_;
};
