// wx allocates and computes with whatever numbers the attributes of a tag give. These are checked before it sees a tag.
#pragma once

#include <wx/html/htmltag.h>
#include <wx/tokenzr.h>
#include <wxosgi/html_budget.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace wxosgi {

// The size of the grid that wx keeps for a table, with a place for each row of each column.
class HtmlGrid {
public:
    void startRow() { startsRow_ = true; }

    // Returns how many places the cell adds.
    double addCell(const wxHtmlTag& tag, HtmlBudget& budget) {
        int across = 1, down = 1;
        tag.GetParamAsInt("COLSPAN", &across);
        tag.GetParamAsInt("ROWSPAN", &down);
        if (!budget.require(across <= 1000 && down <= 1000, "a table cell spans more than 1000 others")) return 0;
        across = std::max(1, across);
        down = std::max(1, down);
        if (std::exchange(startsRow_, false)) row_++, column_ = 0;
        while (column_ < freeFrom_.size() && freeFrom_[column_] > row_) column_++;
        double placesBefore = rows() * columns();
        std::size_t end = column_ + across;
        bool widens = end > freeFrom_.size();
        if (widens) freeFrom_.resize(end);
        for (; column_ < end; column_++) freeFrom_[column_] = std::max(freeFrom_[column_], row_ + down);
        rows_ = std::max(rows_, row_ + down);
        // wx marks each place of the cell, and may move the whole grid to widen it.
        budget.spend(5.0 * across * down + (widens ? 5 * placesBefore : 0),
                     "its tables have too many columns or spans");
        return rows() * columns() - placesBefore;
    }

    double rows() const { return rows_; }
    double columns() const { return freeFrom_.size(); }

private:
    // For each column, the first row that no cell reaches into.
    std::vector<long> freeFrom_;
    long rows_ = 0, row_ = -1;
    std::size_t column_ = 0;
    bool startsRow_ = true;
};

// wx scales an image to its place each time that changes.
class HtmlImageSizes {
public:
    void check(const wxHtmlTag& tag, HtmlBudget& budget) {
        int width = -1, height = -1;
        bool isShare = false;
        tag.GetParamAsIntOrPercent("WIDTH", &width, isShare);
        if (tag.GetName() != "IMG") {
            int padding = 0;
            tag.GetParamAsInt("CELLPADDING", &padding);
            widest_ = std::max({widest_, isShare ? 0 : std::abs(double(width)), std::abs(2.0 * padding)});
            return;
        }
        tag.GetParamAsInt("HEIGHT", &height);
        budget.require((isShare || width >= -1) && height >= -1, "an image has a negative size");
        double across = isShare ? widest_ * std::clamp(width, 0, 100) / 100 : width;
        double down = height == -1 && isShare ? across : height;
        budget.require(across <= 32767 && down <= 32767 && across * down <= 4096 * 4096,
                       "an image is scaled to more pixels than 4096 by 4096");
    }

private:
    double widest_ = 2000;
};

// wx copies the rest of the list for each number, and divides by their differences, which must not overflow.
inline void checkCoordinates(const wxHtmlTag& area, HtmlBudget& budget) {
    wxString list = area.GetParam("COORDS");
    for (wxStringTokenizer numbers(list, ",", wxTOKEN_RET_EMPTY_ALL); numbers.HasMoreTokens();) {
        budget.spend(list.length(), "an area of a map has too many corners");
        budget.require(std::abs(double(wxAtoi(numbers.GetNextToken()))) <= 1e6,
                       "an area of a map has a coordinate beyond 1,000,000");
    }
}

}  // namespace wxosgi
