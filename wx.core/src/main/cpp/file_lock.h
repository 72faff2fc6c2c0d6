// Keeps processes from replacing one file at the same time.
#pragma once

#include <wx/string.h>

#include <optional>

namespace file_lock {

// Empty if another has the lock. While the file does not exist, its folder stands in.
std::optional<int> tryTake(const wxString& file, const wxString& folder);
void release(int lock);

}  // namespace file_lock
