// GTK's lists and text views keep a picture of their whole area, and crash if it is too large. A sizer can make them
// so without any call that could be refused, for instance in a window with a huge virtual size.
#include <wx/window.h>

#include "mends.h"

namespace wxosgi {

bool shrinkHugeControl(wxEvent& sizeEvent) {
    constexpr int kLongest = 8192;
    auto window = wxDynamicCast(sizeEvent.GetEventObject(), wxWindow);
    if (!window || window->m_wxwindow || window->IsTopLevel() || !window->GetHandle()) return false;
    wxSize size = window->GetSize();
    if (std::int64_t{size.x} * size.y <= kLongest * kLongest) return false;
    size.DecTo({kLongest, kLongest});
    window->SetSize(size);
    return true;
}

}  // namespace wxosgi
