// What the specs of graphics need to know of a port's device contexts.
#pragma once

#include <wx/dc.h>

namespace wxosgi::port {

// True for a bitmap, a window or a printer. The others assert or follow a null pointer where pixels are needed.
inline bool hasPixels(const wxDC* dc) {
#ifdef __WXMSW__
    return dc->GetHandle();
#else
    return dc->GetGraphicsContext();
#endif
}

}  // namespace wxosgi::port
