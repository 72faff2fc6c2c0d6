// wx parses and lays out HTML by recursion, allocates whatever a page's numbers ask for, and takes quadratic or
// exponential time over some pages. This tells beforehand whether a page is too much.
#pragma once

#include <wx/html/htmlpars.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace wxosgi {

// Time is estimated in steps of about a nanosecond. A page may take a second, and more in proportion to its length.
inline double stepsAllowedFor(const wxString& page) {
    return 1e9 + 2e3 * page.length();
}

constexpr char kTooIntricate[] = "its lists, tables or unpaired tags would take wx too long";

// What is too much for the building of wx's tree of tags, or null. It pairs tags as wx does: an end tag closes the last
// open tag of its name. What looks like a tag inside another tag, a comment, a script or a style is none.
inline const char* excessInMarkup(const wxString& page) {
    constexpr std::size_t kLongestName = 254;
    const wxString html = page.Upper();
    std::map<wxString, std::vector<std::size_t>> open;
    std::vector<int> slopes;
    double steps = 0, searched = 0;
    for (auto at = html.find('<'); at != wxString::npos; at = html.find('<', at + 1)) {
        if (searched > stepsAllowedFor(page)) return kTooIntricate;
        // The rest of the page is searched for an end that is missing, here as in wx.
        double rest = 10.0 * (html.length() - at);
        if (auto comment = html.begin() + at; wxHtmlParser::SkipCommentTag(comment, html.end())) {
            at = comment - html.begin();
            if (*comment != '>') searched += rest;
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
            starts.push_back(slopes.size());
            bool isRaw = name == "SCRIPT" || name == "STYLE";
            if (auto last = isRaw ? html.find("</" + name, at) : wxString::npos; last != wxString::npos) {
                at = last - 1;
            } else if (isRaw) {
                searched += rest;
            }
        }
        slopes.push_back(0);
        if (!closes) continue;
        steps += 5.0 * (slopes.size() - (starts.empty() ? 0 : starts.back()));
        if (!starts.empty()) {
            slopes[starts.back()] = 1;
            slopes.back() = -1;
            starts.pop_back();
        }
    }
    int depth = 0;
    double outermost = 0;
    for (int slope : slopes) {
        // wx walks through all tags that are in no other, to add one.
        if (depth == 0) steps += outermost++;
        if ((depth += slope) > 200) return "its tags are nested more than 200 deep";
    }
    return steps + searched > stepsAllowedFor(page) ? kTooIntricate : nullptr;
}

// Goes through a page as wx's handlers of tags would, and makes nothing.
class HtmlRehearsal : wxHtmlParser {
public:
    const char* excessIn(const wxString& page) {
        stepsLeft_ = stepsAllowedFor(page);
        InitParser(enclosed(page));
        DoParsing();
        DoneParser();
        return excess_;
    }

private:
    static constexpr int kLongest = 32767;

    struct Table {
        // For each column, the first row that no cell reaches into.
        std::vector<long> freeFrom;
        long rows = 0, row = -1;
        std::size_t column = 0;
        bool startsRow = true;
    };

    // That spares the rehearsal wx's walk through the outermost tags.
    static wxString enclosed(const wxString& html) { return "<rehearsal>" + html + "</rehearsal>"; }

    wxObject* GetProduct() override { return nullptr; }

    void AddText(const wxString& text) override {
        spend(text.length() * (10 * layouts_ + 2000 * (copies_ > 2)));
        contents_ += !isUnseen_ && text.find_first_not_of(" \t\r\n") != wxString::npos;
    }

    void AddTag(const wxHtmlTag& tag) override {
        wxString name = tag.GetName();
        spend(100 * layouts_ + 20'000 * (copies_ > 2));
        checkLengths(tag);
        contents_ += name == "IMG" && tag.HasParam("SRC");
        if (name == "TR" && table_) table_->startsRow = true;
        if ((name == "TD" || name == "TH") && table_) addCell(tag, *table_);
        // A cell or an item goes back to its table or list, and each block around it then closes a container too many.
        require(
            !((name == "TD" || name == "TH") && table_ && blocksInTable_ > 1) && !(name == "LI" && blocksInList_ > 1),
            "a cell or a list item is inside several quotations of its table or list");
        if (excess_ || !(tag.HasEnding() || takesRest(tag))) return;

        Table table;
        Table* outerTable = std::exchange(table_, name == "TABLE" ? &table : table_);
        double outerLayouts = layouts_;
        int isBlock = name == "BLOCKQUOTE";
        int outerInTable = std::exchange(blocksInTable_, name == "TABLE" ? 0 : blocksInTable_ + isBlock);
        int outerInList = std::exchange(blocksInList_, name == "UL" || name == "OL" ? 0 : blocksInList_ + isBlock);
        // A list lays out its items twice each time, and a table its cells once more than it is laid out itself.
        layouts_ = name == "UL" || name == "OL" ? 2 * layouts_ : name == "TABLE" ? layouts_ + 3 : layouts_;
        bool wasUnseen = std::exchange(isUnseen_, isUnseen_ || name == "TITLE" || name == "SCRIPT" || name == "STYLE");
        long contentsBefore = contents_;
        int outerEmpty = std::exchange(emptyTables_, 0);
        require(++depth_ <= 10'000, "more than 10,000 of its tags are open at once");
        if (name == "PRE") {
            parseAnew(tag);
        } else if (!excess_) {
            DoParsing(tag.GetBeginIter(), tag.GetEndIter1());
        }
        // wx parses a map a second time, and so takes in whatever follows it, even past the end of the list around it.
        if (name == "MAP" && tag.HasEnding() && !excess_) DoParsing(tag.GetBeginIter(), tag.GetEndIter1());
        depth_--;
        isUnseen_ = wasUnseen;
        // To find the end of a page, wx searches each empty container twice, and a table has five inside each other.
        if (name == "TABLE") emptyTables_ = contents_ == contentsBefore ? emptyTables_ + 1 : 0;
        if (name == "TABLE") spend(5 * std::pow(32, emptyTables_));
        emptyTables_ = std::max(emptyTables_, outerEmpty);
        layouts_ = outerLayouts;
        table_ = outerTable;
        blocksInTable_ = outerInTable;
        blocksInList_ = outerInList;
    }

    // Without an end tag, these hold all that follows in their parent.
    bool takesRest(const wxHtmlTag& tag) const {
        static const std::set<wxString> kAlways = {
            "ADDRESS", "B",      "BIG", "BLOCKQUOTE", "CITE",  "CODE", "DEL", "DL", "EM",  "FONT", "H1",    "H2",
            "H3",      "H4",     "H5",  "H6",         "I",     "KBD",  "MAP", "OL", "PRE", "SAMP", "SMALL", "SPAN",
            "STRIKE",  "STRONG", "SUB", "SUP",        "TABLE", "TD",   "TH",  "TT", "U",   "UL"};
        wxString name = tag.GetName();
        return kAlways.count(name) || (name == "A" && tag.HasParam("HREF")) ||
               (name == "DIV" && (tag.HasParam("ALIGN") || tag.HasParam("STYLE")));
    }

    // wx parses the content as a page of its own, with a tag for each line. Without an end tag, it is parsed twice.
    void parseAnew(const wxHtmlTag& tag) {
        wxString content = GetInnerSource(tag);
        double tags = std::count_if(content.begin(), content.end(), [](wchar_t c) { return c == '\n' || c == '<'; });
        spend(tags * tags / 2 + 1000.0 * content.length() + 20'000);
        if (const char* excess = excess_ ? nullptr : excessInMarkup(content)) require(false, excess);
        if (excess_) return;
        copies_ += !tag.HasEnding();
        SetSourceAndSaveState(enclosed(content));
        DoParsing();
        RestoreState();
        copies_ -= !tag.HasEnding();
    }

    void addCell(const wxHtmlTag& tag, Table& table) {
        int across = 1, down = 1;
        tag.GetParamAsInt("COLSPAN", &across);
        tag.GetParamAsInt("ROWSPAN", &down);
        if (!require(across <= 1000 && down <= 1000, "a table cell spans more than 1000 others")) return;
        if (std::exchange(table.startsRow, false)) table.row++, table.column = 0;
        while (table.column < table.freeFrom.size() && table.freeFrom[table.column] > table.row) table.column++;
        double columnsBefore = table.freeFrom.size(), cellsBefore = columnsBefore * table.rows;
        std::size_t end = table.column + std::max(1, across);
        long below = table.row + std::max(1, down);
        table.freeFrom.resize(std::max(table.freeFrom.size(), end));
        for (; table.column < end; table.column++) {
            table.freeFrom[table.column] = std::max(table.freeFrom[table.column], below);
        }
        table.rows = std::max(table.rows, below);
        double columns = table.freeFrom.size(), added = columns * table.rows - cellsBefore;
        require((cells_ += added) <= 4e6, "its tables have more than 4,000,000 cells");
        spend(layouts_ * (10 * added + columns * columns - columnsBefore * columnsBefore));
    }

    // wx scales an image to its place each time that changes.
    void checkLengths(const wxHtmlTag& tag) {
        bool isImage = tag.GetName() == "IMG";
        int width = -1, height = -1;
        bool isShare = false;
        tag.GetParamAsIntOrPercent("WIDTH", &width, isShare);
        if (!isImage) {
            int padding = 0;
            tag.GetParamAsInt("CELLPADDING", &padding);
            widest_ = std::max({widest_, isShare ? 0 : std::abs(double(width)), std::abs(2.0 * padding)});
            return;
        }
        tag.GetParamAsInt("HEIGHT", &height);
        require((isShare || width >= -1) && height >= -1, "an image has a negative size");
        double across = isShare ? widest_ * std::clamp(width, 0, 100) / 100 : width;
        double down = height == -1 && isShare ? across : height;
        require(across <= kLongest && down <= kLongest && across * down <= 4096 * 4096,
                "an image is scaled to more pixels than 4096 by 4096");
    }

    void spend(double steps) { require((stepsLeft_ -= steps) >= 0, kTooIntricate); }

    bool require(bool condition, const char* excess) {
        if (!condition && !excess_) {
            excess_ = excess;
            StopParsing();
        }
        return condition;
    }

    const char* excess_ = nullptr;
    double stepsLeft_ = 0;
    // How often what is being parsed will be laid out, and how many times it appears.
    double layouts_ = 1;
    int copies_ = 1;
    int depth_ = 0;
    // The quotations that have been opened since the innermost table, and list. Outside a list, an item does nothing.
    int blocksInTable_ = 0;
    int blocksInList_ = INT_MIN;
    // The texts and images so far, and how deep tables without any are nested in what has just been parsed.
    long contents_ = 0;
    int emptyTables_ = 0;
    bool isUnseen_ = false;
    double cells_ = 0;
    double widest_ = 2000;
    Table* table_ = nullptr;
};

// What is too much for wx in a page, or null.
inline const char* excessIn(const wxString& page) {
    const char* excess = excessInMarkup(page);
    return excess ? excess : HtmlRehearsal().excessIn(page);
}

}  // namespace wxosgi
