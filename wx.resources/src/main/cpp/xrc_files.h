// Lets wx read the files that a resource names from Java, which alone can reach those of a bundle.
#pragma once

#include <wx/filesys.h>
#include <wx/mstream.h>
#include <wxosgi/image_files.h>

#include <memory>
#include <optional>
#include <vector>

namespace wxosgi {

class XrcFiles {
public:
    explicit XrcFiles(const wxString& prefix) : handler_(*this, prefix) { wxFileSystem::AddHandler(&handler_); }
    virtual ~XrcFiles() { wxFileSystem::RemoveHandler(&handler_); }

    virtual std::optional<wxString> resolve(const wxString& location) = 0;
    virtual std::optional<std::vector<unsigned char>> read(const wxString& location) = 0;

private:
    struct Handler : wxFileSystemHandler {
        XrcFiles& files;
        wxString prefix;

        Handler(XrcFiles& files, const wxString& prefix) : files(files), prefix(prefix) {}

        bool CanOpen(const wxString& location) override { return location.StartsWith(prefix); }

        wxFSFile* OpenFile(wxFileSystem&, const wxString& location) override {
            std::optional<wxString> resolved = files.resolve(location);
            auto content = resolved ? files.read(*resolved) : std::nullopt;
            if (!content) return nullptr;
            wxMemoryOutputStream copy;
            copy.Write(content->data(), content->size());
            auto stream = std::make_unique<wxMemoryInputStream>(copy);
            if (!isSafeToShow(*stream)) return nullptr;
            return new wxFSFile(stream.release(), *resolved, "", GetAnchor(location), wxDateTime::Now());
        }
    };

    Handler handler_;
};

}  // namespace wxosgi
