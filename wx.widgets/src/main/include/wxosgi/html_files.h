// Checks the files that HTML windows open.
#pragma once

#include <wx/filesys.h>
#include <wx/html/htmlfilt.h>
#include <wx/html/htmlwin.h>
#include <wx/mstream.h>
#include <wxosgi/html_markup.h>
#include <wxosgi/image_files.h>

#include <string>
#include <utility>

namespace wxosgi {

// wx's own filter has the file parsed for its encoding as it is, and by a parser without limits.
struct LimitedHtmlFilter : wxHtmlFilter {
    bool CanRead(const wxFSFile& file) const override { return file.GetMimeType().StartsWith("text/html"); }

    wxString ReadFile(const wxFSFile& file) const override {
        if (!file.GetStream()) return {};
        wxMemoryOutputStream content;
        file.GetStream()->Read(content);
        std::string bytes(content.GetLength(), '\0');
        content.CopyTo(bytes.data(), bytes.size());
        wxString latin1(bytes.c_str(), wxConvISO8859_1);
        HtmlBudget budget(HtmlBudget::kStepsOfAPage, latin1.length());
        wxString encoding = wxHtmlParser::ExtractCharsetInformation(safeMarkupOf(latin1, budget));
        if (encoding.empty()) return latin1;
        // The name has been read as ASCII, so the file is not in UTF-16 or UTF-32, whose end wx would look for in vain.
        if (wxCSConv(encoding).GetMBNulLen() != 1) encoding = "UTF-8";
        wxString page(bytes.c_str(), wxCSConv(encoding));
        return page.empty() ? noticeOf("it is not in the encoding that it names") : page;
    }
};

// wx opens the images of a page through this.
struct ShowableFiles : wxLocalFSHandler {
    wxFSFile* OpenFile(wxFileSystem& system, const wxString& location) override {
        wxFSFile* file = wxLocalFSHandler::OpenFile(system, location);
        if (file && !isSafeToShow(*file->GetStream())) file->SetStream(new wxMemoryInputStream("", 0));
        return file;
    }
};

inline void useCheckedHtmlFiles() {
    struct Access : wxHtmlWindow {
        using wxHtmlWindow::CleanUpStatics;
    };
    static bool checked = false;
    if (std::exchange(checked, true)) return;
    useCheckedImageHandlers();
    wxFileSystem::AddHandler(new ShowableFiles);
    // The first filter that can read a file gets it, and only this takes wx's own away.
    Access::CleanUpStatics();
    wxHtmlWindow::AddFilter(new LimitedHtmlFilter);
    // wx does not export its class.
    wxHtmlWindow::AddFilter(static_cast<wxHtmlFilter*>(wxCreateDynamicObject("wxHtmlFilterImage")));
}

}  // namespace wxosgi
