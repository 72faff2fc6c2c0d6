// The clipboard and the primary selection. wxClipboard cannot list formats, and spins for half a minute if the owner
// hangs.
#pragma once

#include <wx/bitmap.h>
#include <wx/string.h>

#include <optional>
#include <vector>

namespace selections {

using Bytes = std::vector<unsigned char>;

constexpr unsigned kPatienceSeconds = 5;

// Returns the name that the system has for it.
wxString registerFormat(const wxString& name);

// Each may handle events while it waits, and throws if another program does not answer in time.
std::vector<wxString> formats(bool primary);
// For the targets of X11, where the answer names its encoding.
std::optional<wxString> text(bool primary, const wxString& format);
std::optional<Bytes> data(bool primary, const wxString& format);

void setData(bool primary, const std::vector<wxString>& formats, const std::vector<Bytes>& contents);
void setBitmap(bool primary, const wxBitmap& bitmap);
void clear(bool primary);

}  // namespace selections
