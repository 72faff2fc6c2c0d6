// GTK takes the region from the C locale, which the JVM has set, but wx takes it from wxUILocale. That has no way to
// follow the user without calling setlocale and mirroring all windows for some languages. It would also give the date
// picker formats that wx cannot read back, as those of Czechia and India. So wx's "C" locale stays, and gets better
// answers.
#include <langinfo.h>
#include <locale.h>
#include <wx/uilocale.h>

#include <cstddef>
#include <utility>

#include "runtime_port.h"

namespace wxosgi::port {
namespace {

// Empty if the user's locale for the category is not installed.
wxString usersSetting(int categoryMask, nl_item item, nl_item charset) {
    locale_t users = newlocale(categoryMask, "", nullptr);
    if (!users) return {};
    wxString value(nl_langinfo_l(item, users), wxCSConv(nl_langinfo_l(charset, users)));
    freelocale(users);
    return value;
}

wxString timeSetting(nl_item item) {
    return usersSetting(LC_TIME_MASK, item, _NL_TIME_CODESET);
}

bool isDirectionMark(wxUniChar c) {
    return c == 0x200e || c == 0x200f || (c >= 0x202a && c <= 0x202e);
}

// Without what only changes the look of a field: padding, eras and other digits.
wxString plainFormat(const wxString& format) {
    wxString plain;
    bool inField = false;
    for (wxUniChar c : format) {
        if (isDirectionMark(c) || (inField && wxString("-_0^EO").Contains(c))) continue;
        plain += c;
        inField = !inField && c == '%';
    }
    plain.Replace("%F", "%Y-%m-%d");
    plain.Replace("%D", "%m/%d/%y");
    plain.Replace("%C%y", "%Y");
    plain.Replace("%e", "%d");
    return plain;
}

// The picker lets only digits and separators be typed, so a format with names keeps just the order of its fields.
wxString typableDate(const wxString& format) {
    wxString plain = plainFormat(format), inDigits;
    bool isTypable = plain.mb_str(wxConvLibc).length() > 0;
    for (std::size_t at = plain.find('%'); at != wxString::npos && at + 1 < plain.length();
         at = plain.find('%', at + 2)) {
        wxUniChar field = plain[at + 1];
        bool isNumber = wxString("dmyY").Contains(field);
        isTypable &= isNumber;
        if (isNumber || wxString("bBh").Contains(field)) {
            inDigits << (inDigits.empty() ? "%" : "/%") << (isNumber ? field : wxUniChar('m'));
        }
    }
    return inDigits.Freq('%') != 3 ? wxString("%Y-%m-%d") : isTypable ? plain : inDigits;
}

// The picker looks for %p, which a format such as %r only implies.
bool hasTwelveHours() {
    wxString format = plainFormat(timeSetting(T_FMT));
    return !timeSetting(AM_STR).empty() && (format.Contains("%r") || format.Contains("%I") || format.Contains("%l"));
}

using GetInfo = wxString(const void* self, wxLocaleInfo index, wxLocaleCategory category);

// The vtable of wxUILocaleImpl, whose header is not installed. wx keeps it the same throughout 3.2.
struct LocaleVtable {
    const void* offsetAndType[2];
    const void* destructorsUseNameAndId[5];
    GetInfo* getInfo;
    const void* localizedNameDirectionAndComparison[3];
};

// There is no separator of thousands: no control shows one, and with it wx would read a program's "1.5" as 15.
struct Region {
    wxString decimalPoint = usersSetting(LC_NUMERIC_MASK, RADIXCHAR, _NL_NUMERIC_CODESET);
    wxString date = timeSetting(D_FMT).empty() ? wxString() : typableDate(timeSetting(D_FMT));
    wxString time = hasTwelveHours() ? "%I:%M:%S %p" : "";
    GetInfo* otherwise;
    LocaleVtable vtable;
};

const Region* region;

wxString infoOfRegion(const void* self, wxLocaleInfo index, wxLocaleCategory category) {
    wxString info = index == wxLOCALE_DECIMAL_POINT    ? region->decimalPoint
                    : index == wxLOCALE_SHORT_DATE_FMT ? region->date
                    : index == wxLOCALE_TIME_FMT       ? region->time
                                                       : wxString();
    return info.empty() ? region->otherwise(self, index, category) : info;
}

}  // namespace

void followUsersRegion() {
    constexpr std::size_t kFirstFunction = offsetof(LocaleVtable, destructorsUseNameAndId);
    // A wxUILocale is a pointer to its implementation, which starts with a pointer to its first virtual function.
    const char*& functions = **reinterpret_cast<const char** const*>(&wxUILocale::GetCurrent());
    auto users = new Region;
    users->vtable = *reinterpret_cast<const LocaleVtable*>(functions - kFirstFunction);
    users->otherwise = std::exchange(users->vtable.getInfo, infoOfRegion);
    region = users;
    __atomic_store_n(&functions, reinterpret_cast<const char*>(&users->vtable) + kFirstFunction, __ATOMIC_RELEASE);
}

}  // namespace wxosgi::port
