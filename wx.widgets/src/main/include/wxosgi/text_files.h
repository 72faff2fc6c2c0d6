// wx overlooks an error that shows only when a file is flushed, and empties the file before it converts the text.
#pragma once

#include <wx/ffile.h>

namespace wxosgi {

// In UTF-8 if the encoding lacks a character.
inline bool saveText(const wxString& text, const wxString& file, const wxMBConv& encoding) {
    wxScopedCharBuffer bytes = text.mb_str(encoding);
    if (bytes.length() == 0) bytes = text.utf8_str();
    if (bytes.length() == 0 && !text.empty()) return false;
    wxFFile out(file, "wb");
    return out.IsOpened() && (text.empty() || out.Write(bytes.data(), bytes.length()) == bytes.length()) && out.Flush();
}

}  // namespace wxosgi
