// Windows gives a program one line of text, which the program splits itself.
#pragma once

#include <wx/string.h>

#include <vector>

namespace children {

// Throws for arguments that the program would not get as they are.
wxString commandLineOf(const std::vector<wxString>& arguments);

}  // namespace children
