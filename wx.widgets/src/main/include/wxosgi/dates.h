// Java's dates cross as days since 1970. wx's are instants, of which controls show the local day.
#pragma once

#include <wx/datetime.h>
#include <wxosgi/binding.h>

namespace wxosgi {

inline wxDateTime dateOf(std::int64_t epochDay, const char* name) {
    if (epochDay < -719162 || epochDay > 2932896)
        fail(Fault::Argument, wxString(name) << " must be in a year from 1 to 9999");
    constexpr std::int64_t kMillisecondsPerDay = 86400000;
    wxDateTime::Tm day = wxDateTime(wxLongLong(epochDay * kMillisecondsPerDay)).GetTm(wxDateTime::UTC);
    return wxDateTime(day.mday, day.mon, day.year);
}

inline std::int64_t epochDayOf(const wxDateTime& date) {
    if (!date.IsValid()) fail(Fault::State, "there is no date");
    wxDateTime::Tm local = date.GetTm();
    // In years that begin in March, the leap day is the last, and five months have 153 days.
    int year = local.year - (local.mon < wxDateTime::Mar), month = (local.mon + 10) % 12;
    constexpr int kDaysBefore1970 = 719468;
    return year * 365 + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + local.mday - 1 - kDaysBefore1970;
}

inline std::optional<wxDateTime> ifValid(const wxDateTime& date) {
    return date.IsValid() ? std::optional(date) : std::nullopt;
}

}  // namespace wxosgi
