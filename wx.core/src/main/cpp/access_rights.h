// Carries over who may use a file, to the one that will replace it.
#pragma once

#include <wx/string.h>

namespace access_rights {

// The file must be private so far. At no moment may anyone use it who could not in the end.
void copy(const wxString& original, const wxString& file, int permissions);

}  // namespace access_rights
