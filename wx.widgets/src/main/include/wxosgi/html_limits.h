// wx parses and lays out HTML by recursion, and allocates whatever a table's spans ask for.
#pragma once

#include <wx/html/htmlfilt.h>
#include <wx/html/htmlproc.h>
#include <wx/html/htmlwin.h>
#include <wx/mstream.h>

#include <algorithm>
#include <cwchar>
#include <map>
#include <memory>
#include <utility>
#include <vector>

namespace wxosgi {

// Pairs tags as wx does: an end tag closes the last open tag of its name, and tags that are never closed hold nothing.
// What looks like a tag inside another tag, a comment, a script or a style is none.
inline int nestingOf(const wxString& html) {
    constexpr std::size_t kLongestName = 254;
    std::map<wxString, std::vector<std::size_t>> open;
    std::vector<int> steps;
    for (auto at = html.find('<'); at != wxString::npos; at = html.find('<', at + 1)) {
        if (auto comment = html.begin() + at; wxHtmlParser::SkipCommentTag(comment, html.end())) {
            at = comment - html.begin();
            continue;
        }
        std::size_t end = html.find('>', at);
        if (end == wxString::npos) break;
        bool closes = html[at + 1] == '/';
        auto first = html.begin() + at + 1 + closes;
        wxString name(first, std::find_if(first, html.begin() + end, [](wchar_t c) { return wxIsspace(c); }));
        // As wx does.
        name.Truncate(kLongestName);
        auto& starts = open[name];
        at = end;
        if (!closes) {
            starts.push_back(steps.size());
            steps.push_back(0);
            bool isRaw = name == "SCRIPT" || name == "STYLE";
            if (auto last = isRaw ? html.find("</" + name, at) : wxString::npos; last != wxString::npos) at = last - 1;
        } else if (!starts.empty()) {
            steps[starts.back()] = 1;
            starts.pop_back();
            steps.push_back(-1);
        }
    }
    int depth = 0, deepest = 0;
    for (int step : steps) deepest = std::max(deepest, depth += step);
    return deepest;
}

inline bool hasWideSpan(const wxString& html, const wxString& attribute) {
    for (auto at = html.find(attribute); at != wxString::npos; at = html.find(attribute, at + 1)) {
        std::size_t sign = html.find_first_not_of(" \t\r\n", at + attribute.length());
        if (sign == wxString::npos || html[sign] != '=') continue;
        std::size_t value = html.find_first_not_of(" \t\r\n=\"'", sign);
        if (value == wxString::npos) continue;
        // An entity can stand for any digit.
        std::size_t after = html.find_first_not_of(" \t\r\n\f\v+-0123456789", value);
        long span = std::wcstol(html.wc_str() + value, nullptr, 10);
        if (span < 0 || span > 1000 || (after != wxString::npos && html[after] == '&')) return true;
    }
    return false;
}

// What is too much for wx in a page, or null.
inline const char* excessIn(const wxString& page) {
    wxString html = page.Upper();
    if (nestingOf(html) > 200) return "its tags are nested more than 200 deep";
    if (hasWideSpan(html, "COLSPAN") || hasWideSpan(html, "ROWSPAN")) return "a table cell spans more than 1000 others";
    return nullptr;
}

inline wxString noticeOf(const char* excess) {
    return wxString("This page cannot be shown: ") + excess;
}

// wx does not export their classes.
inline wxHtmlFilter* stockFilter(const char* className) {
    return static_cast<wxHtmlFilter*>(wxCreateDynamicObject(className));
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

// For the pages that links and resources lead to, where no caller could be told.
inline void limitAllHtmlWindows() {
    struct RefuseExcess : wxHtmlProcessor {
        wxString Process(const wxString& html) const override {
            const char* excess = excessIn(html);
            return excess ? noticeOf(excess) : html;
        }
    };
    struct Access : wxHtmlWindow {
        using wxHtmlWindow::CleanUpStatics;
    };
    static bool limited = false;
    if (std::exchange(limited, true)) return;
    // The first filter that can read a file gets it, and only this takes wx's own away.
    Access::CleanUpStatics();
    wxHtmlWindow::AddFilter(new LimitedHtmlFilter);
    wxHtmlWindow::AddFilter(stockFilter("wxHtmlFilterImage"));
    wxHtmlWindow::AddGlobalProcessor(new RefuseExcess);
}

}  // namespace wxosgi
