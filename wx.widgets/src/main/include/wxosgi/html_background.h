// For each paint, wx draws a background image tile by tile over the whole page, however large that is.
#pragma once

#include <wx/dc.h>
#include <wx/html/htmlwin.h>
#include <wx/image.h>

namespace wxosgi {

// wx keeps the image private, and an explicit instantiation may name it.
const wxBitmapBundle& backgroundOf(const wxHtmlWindow& window);

template <auto image>
struct BackgroundAccess {
    friend const wxBitmapBundle& backgroundOf(const wxHtmlWindow& window) { return window.*image; }
};
template struct BackgroundAccess<&wxHtmlWindow::m_bmpBg>;

// A tile of one pixel would take a call of the system for each pixel of the window.
inline wxBitmap repeatedIfSmall(const wxBitmap& tile) {
    constexpr int kLeastSide = 32;
    wxSize size = tile.GetSize();
    if (size.x >= kLeastSide && size.y >= kLeastSide) return tile;
    wxImage one = tile.ConvertToImage();
    if (!one.HasAlpha()) one.InitAlpha();
    wxImage many(size.x * (1 + kLeastSide / size.x), size.y * (1 + kLeastSide / size.y));
    many.InitAlpha();
    for (int x = 0; x < many.GetWidth(); x += size.x) {
        for (int y = 0; y < many.GetHeight(); y += size.y) many.Paste(one, x, y);
    }
    return wxBitmap(many, wxBITMAP_SCREEN_DEPTH, tile.GetScaleFactor());
}

inline void eraseVisibleBackground(wxHtmlWindow& window, wxEraseEvent& event) {
    wxBitmap tile = backgroundOf(window).GetBitmapFor(&window);
    if (!tile.IsOk() || !event.GetDC()) return event.Skip();
    tile = repeatedIfSmall(tile);
    wxDC& dc = *event.GetDC();
    dc.SetBackground(window.GetBackgroundColour());
    dc.Clear();
    wxSize size = tile.GetLogicalSize(), view = window.GetClientSize();
    wxPoint start = window.CalcUnscrolledPosition(wxPoint(0, 0));
    for (int x = -(start.x % size.x); x < view.x; x += size.x) {
        for (int y = -(start.y % size.y); y < view.y; y += size.y) dc.DrawBitmap(tile, start + wxPoint(x, y), true);
    }
}

}  // namespace wxosgi
