// wx builds its tree of tags in one call that nothing can interrupt. This rewrites a page so that the call takes time
// in proportion to it, and little stack.
#pragma once

#include <wx/html/htmlpars.h>
#include <wxosgi/html_budget.h>

#include <algorithm>
#include <cwchar>
#include <map>
#include <set>
#include <vector>

namespace wxosgi {

// A NUL would end the name of a tag for only one of wx's two scanners.
inline wxString withoutNuls(wxString html) {
    for (auto at = html.find(L'\0'); at != wxString::npos; at = html.find(L'\0', at)) html[at] = L'\uFFFD';
    return html;
}

// wx takes any number in a character reference for a character, and asserts when it draws that.
inline wxString withValidReferences(const wxString& html) {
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

// Pairs tags as wx does: an end tag closes the last open tag of its name, and a tag that none closes holds nothing.
class HtmlTagPairs {
public:
    void open(const wxString& name) {
        starts_[name].push_back(slopes_.size());
        slopes_.push_back(0);
    }

    bool close(const wxString& name) {
        auto& starts = starts_[name];
        if (starts.empty()) return false;
        slopes_[starts.back()] = 1;
        slopes_.push_back(-1);
        starts.pop_back();
        return true;
    }

    bool isOpen(const wxString& name) { return !starts_[name].empty(); }

    int deepestNesting() const {
        int depth = 0, deepest = 0;
        for (int slope : slopes_) deepest = std::max(deepest, depth += slope);
        return deepest;
    }

private:
    std::map<wxString, std::vector<std::size_t>> starts_;
    std::vector<int> slopes_;
};

// Leaves out what wx would not show, but would search the page for: comments, scripts, styles, end tags that close
// nothing, and a last tag that never ends. Without the first three, wx's two scanners also agree on what is a tag, so
// the nesting that is found here is the one that they meet.
inline wxString withoutUnseenMarkup(const wxString& page, HtmlTagPairs& pairs) {
    constexpr std::size_t kLongestName = 255;
    const wxString html = page.Upper();
    wxString kept;
    // An end that is missing once is not searched for again.
    bool commentsEnd = true;
    std::set<wxString> endless;
    std::size_t next = 0;
    for (std::size_t at; (at = html.find('<', next)) != wxString::npos;) {
        kept.append(page, next, at - next);
        if (html.compare(at, 4, L"<!--") == 0) {
            auto last = html.begin() + at;
            wxHtmlParser::SkipCommentTag(last, commentsEnd ? html.end() : last + 4);
            commentsEnd = *last == '>';
            next = last - html.begin() + 1;
            continue;
        }
        std::size_t end = html.find('>', at);
        if (end == wxString::npos) return kept;
        next = end + 1;
        auto first = html.begin() + at + 1;
        wxString name(first, std::find_if(first, html.begin() + end, [](wchar_t c) { return wxIsspace(c); }));
        name.Truncate(kLongestName);
        if (name == "SCRIPT" || name == "STYLE") {
            std::size_t endTag = endless.count(name) ? wxString::npos : html.find("</" + name, next);
            if (endTag == wxString::npos) {
                endless.insert(name);
            } else {
                next = endTag;
            }
            continue;
        }
        if (!name.StartsWith("/")) {
            pairs.open(name);
        } else if (!pairs.close(name.Mid(1))) {
            continue;
        }
        kept.append(page, at, next - at);
    }
    return kept.append(page, next, wxString::npos);
}

// Where wx stops reading the attributes of a tag. Unlike the pairing of tags, that passes over what is quoted.
inline std::size_t endOfAttributes(const wxString& html, std::size_t tag) {
    std::size_t at = html.find_first_of(L" \t\r\n/>", tag);
    auto goesOn = [&] { return at != wxString::npos && html[at] != '>'; };
    auto passSpaces = [&] { at = html.find_first_not_of(L" \t\r\n", at + 1); };
    while (goesOn()) {
        passSpaces();
        if (goesOn()) at = html.find_first_of(L"=>", at + 1);
        if (goesOn()) passSpaces();
        if (!goesOn()) break;
        bool isQuoted = html[at] == '"' || html[at] == '\'';
        at = isQuoted ? html.find(html[at], at + 1) : html.find_first_of(L" \t\r\n>", at);
    }
    return std::min(at, html.length());
}

// What a quotation takes in beyond its tag may be read again, for the tags in it.
inline void chargeOpenQuotations(const wxString& html, HtmlBudget& budget) {
    for (std::size_t at, end = 0; !budget.excess() && (at = html.find('<', end)) != wxString::npos;) {
        end = html.find('>', at);
        budget.spend(200.0 * (endOfAttributes(html, at) - end), "too many of its attributes lack the closing quote");
    }
}

// What to give wx in place of a page. It is empty if the page is refused.
inline wxString safeMarkupOf(const wxString& page, HtmlBudget& budget) {
    HtmlTagPairs pairs;
    wxString kept = withValidReferences(withoutUnseenMarkup(withoutNuls(page), pairs));
    chargeOpenQuotations(kept, budget);
    if (!budget.require(pairs.deepestNesting() <= 200, "its tags are nested more than 200 deep")) return {};
    // To add a tag that is in no other, wx walks through all such. The page must not take the end of the one around it.
    wxString name = "ALL";
    for (int number = 0; pairs.isOpen(name); number++) name.Printf("ALL%d", number);
    return "<" + name + ">" + kept + "</" + name + ">";
}

}  // namespace wxosgi
