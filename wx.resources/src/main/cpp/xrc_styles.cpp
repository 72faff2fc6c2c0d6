// wx asserts that some flags of a style do not go together, and then goes on with them.
#include <wx/listctrl.h>

#include "xrc_checks.h"

namespace wxosgi {

wxString mendStyle(const wxString& className, int& style) {
    if (className == "wxListCtrl") {
        int views = style & wxLC_MASK_TYPE;
        int view = style & (wxLC_VIRTUAL | wxLC_REPORT) ? wxLC_REPORT : views ? views & -views : wxLC_ICON;
        style += view - views;
        if (view != views) {
            return "a list must have one of wxLC_REPORT, wxLC_LIST, wxLC_ICON and wxLC_SMALL_ICON; wxLC_VIRTUAL needs "
                   "the first";
        }
    }
    return "";
}

}  // namespace wxosgi
