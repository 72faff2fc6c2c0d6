// Bounds on what graphics calls accept. wx computes buffer sizes in int and does not check its allocations.
#pragma once

#include <wx/gdicmn.h>
#include <wx/image.h>
#include <wxosgi/bounds.h>

namespace wxosgi {

inline wxSize checkedPixelSize(int width, int height) {
    if (width < 1 || width > 16384 || height < 1 || height > 16384) {
        fail(Fault::Argument, "width and height must be from 1 to 16384");
    }
    return {width, height};
}

inline wxSize checkedPixelSize(const wxSize& size) {
    return checkedPixelSize(size.x, size.y);
}

// An image never meets Cairo or X11, so only its area counts.
inline wxSize checkedImageSize(int width, int height) {
    if (width < 1 || width > 4000000 || height < 1 || height > 4000000 ||
        std::int64_t{width} * height > 16384 * 16384) {
        fail(Fault::Argument, "width and height must be from 1 to 4000000, with no more pixels than 16384 by 16384");
    }
    return {width, height};
}

inline wxSize checkedImageSize(const wxSize& size) {
    return checkedImageSize(size.x, size.y);
}

// Cairo has 15 bits for a length, and wx writes to the surface that it does not get.
inline const wxImage& drawable(const wxImage& image) {
    if (image.GetWidth() > 32767 || image.GetHeight() > 32767) {
        fail(Fault::Argument, "the image is too large for a bitmap, whose width and height must not exceed 32767");
    }
    return image;
}

inline bool liesWithin(const wxRect& rect, const wxSize& size) {
    return rect.x >= 0 && rect.y >= 0 && rect.width > 0 && rect.height > 0 && rect.width <= size.x - rect.x &&
           rect.height <= size.y - rect.y;
}

}  // namespace wxosgi
