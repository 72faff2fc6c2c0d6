// Gives wxFileConfig its text from memory. Java keeps the file's own lines.
#pragma once

#include <wx/fileconf.h>

namespace ini {

// The text has no mistakes and no repeated section.
wxFileConfig* parse(const wxString& text);
// Takes the place of deleting, since wx goes on using the lines that it has deleted.
void replaceText(wxFileConfig& config, const wxString& text);
// For a group that does not exist, wxFileConfig::HasEntry stays in another one, where the next write then lands.
bool hasEntry(wxFileConfig& config, const wxString& key);

// Returns the key, unless it is too deep for wx, which walks groups by recursion.
const wxString& checkedKey(const wxFileConfig& config, const wxString& key);
// Throws unless the entry would read back as it was written.
void requireStorable(const wxFileConfig& config, const wxString& key, const wxString& value);

}  // namespace ini
