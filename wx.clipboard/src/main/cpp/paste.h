// Reads the clipboard through the toolkit. wxClipboard cannot list formats, and spins for half a minute if the owner
// hangs.
#pragma once

#include <wx/string.h>

#include <optional>
#include <vector>

// Each handles events while it waits, and throws if the owner does not answer in time.
namespace paste {

std::vector<wxString> formats(bool primary);
// For the targets of X11, where the answer names its encoding.
std::optional<wxString> text(bool primary, const wxString& format);
std::optional<std::vector<unsigned char>> data(bool primary, const wxString& format);

}  // namespace paste
