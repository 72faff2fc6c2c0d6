#include "ini_text.h"

#include <wx/mstream.h>
#include <wxosgi/binding.h>

#include <memory>

namespace ini {
namespace {

constexpr int kDeepestGroup = 100;

std::unique_ptr<wxFileConfig> load(const std::string& bytes) {
    wxMemoryInputStream in(bytes.data(), bytes.size());
    auto config = std::make_unique<wxFileConfig>(in, wxConvUTF8);
    config->SetExpandEnvVars(false);
    return config;
}

std::string bytesOf(wxFileConfig& config) {
    wxMemoryOutputStream out;
    config.Save(out, wxConvUTF8);
    std::string bytes(out.GetSize(), '\0');
    out.CopyTo(bytes.data(), bytes.size());
    return bytes;
}

}  // namespace

wxFileConfig* parse(const wxString& text) {
    // Such as of a backslash at the end of a value, which reads all the same.
    wxosgi::LogCapture warnings;
    return load(text.utf8_string()).release();
}

// In place, since Java holds the object's address.
void replaceText(wxFileConfig& config, const wxString& text) {
    wxosgi::LogCapture warnings;
    std::string bytes = text.utf8_string();
    wxMemoryInputStream in(bytes.data(), bytes.size());
    config.~wxFileConfig();
    (new (&config) wxFileConfig(in, wxConvUTF8))->SetExpandEnvVars(false);
}

bool hasEntry(wxFileConfig& config, const wxString& key) {
    wxString group = config.GetPath();
    bool found = config.HasEntry(checkedKey(config, key));
    config.SetPath(group);
    return found;
}

const wxString& checkedKey(const wxFileConfig& config, const wxString& key) {
    if (key.Freq('/') + (key.StartsWith("/") ? 0 : config.GetPath().Freq('/')) > kDeepestGroup) {
        wxosgi::fail(wxosgi::Fault::Argument, "key nests too deeply");
    }
    if (key.find_first_of(wxString(L"\0\n\r", 3)) != wxString::npos) {
        wxosgi::fail(wxosgi::Fault::Argument, "key must not have a line break or a zero character");
    }
    return key;
}

void requireStorable(const wxFileConfig& config, const wxString& key, const wxString& value) {
    wxString path = checkedKey(config, key).StartsWith("/") ? key : config.GetPath() + "/" + key;
    wxosgi::LogCapture reasons;
    auto trial = load("");
    wxString read;
    if (key.AfterLast('/').empty() || !trial->Write(path, value) || !load(bytesOf(*trial))->Read(path, &read) ||
        read != value) {
        wxosgi::fail(wxosgi::Fault::Argument, "an INI file cannot hold the key \"" + key + "\" with this value");
    }
}

}  // namespace ini
