// Keeps the pages that are too much for wx from every HTML window.
#pragma once

#include <wx/filesys.h>
#include <wx/html/htmlfilt.h>
#include <wx/html/htmlproc.h>
#include <wx/html/htmlwin.h>
#include <wx/mstream.h>
#include <wxosgi/html_costs.h>
#include <wxosgi/image_files.h>

#include <cwchar>
#include <memory>
#include <utility>

namespace wxosgi {

inline wxString noticeOf(const char* excess) {
    return wxString("This page cannot be shown: ") + excess;
}

// wx does not export their classes.
inline wxHtmlFilter* stockFilter(const char* className) {
    return static_cast<wxHtmlFilter*>(wxCreateDynamicObject(className));
}

// wx takes any number in a character reference for a character, and asserts when it draws that.
inline wxString withValidCharacters(const wxString& html) {
    wxString valid;
    std::size_t copied = 0;
    for (auto at = html.find("&#"); at != wxString::npos; at = html.find("&#", at + 2)) {
        const wchar_t* digits = html.wc_str() + at + 2;
        bool isHexadecimal = *digits == 'x' || *digits == 'X';
        digits += isHexadecimal;
        wchar_t* end;
        if (!wxIsalnum(*digits) || std::wcstoull(digits, &end, isHexadecimal ? 16 : 10) <= 0x10FFFF) continue;
        valid.append(html, copied, at - copied).append("&#65533");
        copied = end - html.wc_str();
    }
    return valid.append(html, copied, wxString::npos);
}

// wx parses a file once for its encoding, before any processor sees it.
struct LimitedHtmlFilter : wxHtmlFilter {
    std::unique_ptr<wxHtmlFilter> stock{stockFilter("wxHtmlFilterHTML")};

    bool CanRead(const wxFSFile& file) const override { return stock->CanRead(file); }

    wxString ReadFile(const wxFSFile& file) const override {
        if (!file.GetStream()) return stock->ReadFile(file);
        wxMemoryOutputStream content;
        file.GetStream()->Read(content);
        auto bytes = static_cast<const char*>(content.GetOutputStreamBuffer()->GetBufferStart());
        std::size_t size = content.GetLength();
        if (const char* excess = size ? excessIn(wxString(bytes, wxConvISO8859_1, size)) : nullptr)
            return noticeOf(excess);
        return stock->ReadFile(wxFSFile(new wxMemoryInputStream(bytes, size), file.GetLocation(), file.GetMimeType(),
                                        file.GetAnchor(), file.GetModificationTime()));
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

// For the pages that links and resources lead to, where no caller could be told.
inline void limitAllHtmlWindows() {
    struct RefuseExcess : wxHtmlProcessor {
        wxString Process(const wxString& html) const override {
            const char* excess = excessIn(html);
            return excess ? noticeOf(excess) : withValidCharacters(html);
        }
    };
    struct Access : wxHtmlWindow {
        using wxHtmlWindow::CleanUpStatics;
    };
    static bool limited = false;
    if (std::exchange(limited, true)) return;
    useCheckedImageHandlers();
    wxFileSystem::AddHandler(new ShowableFiles);
    // The first filter that can read a file gets it, and only this takes wx's own away.
    Access::CleanUpStatics();
    wxHtmlWindow::AddFilter(new LimitedHtmlFilter);
    wxHtmlWindow::AddFilter(stockFilter("wxHtmlFilterImage"));
    wxHtmlWindow::AddGlobalProcessor(new RefuseExcess);
}

}  // namespace wxosgi
