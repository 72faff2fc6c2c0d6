// How much work one HTML page may cause, and why a page is refused.
#pragma once

#include <wx/string.h>

#include <cstddef>

namespace wxosgi {

// It counts steps of about a nanosecond, not time, so a page has the same fate on a slow or busy machine. Work that
// wx does once for each character of a page is not counted.
class HtmlBudget {
public:
    static constexpr double kStepsOfAPage = 1e9;
    // A list box has many items, and parses each whenever it needs the height.
    static constexpr double kStepsOfAnItem = 5e7;

    HtmlBudget() = default;
    HtmlBudget(double steps, std::size_t characters) : stepsLeft_(steps + 2e3 * characters) {}

    // Both return whether the page is still within all limits. The first excess stands.
    bool spend(double steps, const char* excess) { return require((stepsLeft_ -= steps) >= 0, excess); }

    bool require(bool condition, const char* excess) {
        if (!condition && !excess_) excess_ = excess;
        return !excess_;
    }

    const char* excess() const { return excess_; }

private:
    double stepsLeft_ = 0;
    const char* excess_ = nullptr;
};

// The page that is shown in place of one that is refused.
inline wxString noticeOf(wxString reason) {
    reason.Replace("<", "&lt;");
    return "This page cannot be shown: " + reason;
}

}  // namespace wxosgi
