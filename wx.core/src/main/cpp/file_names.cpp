// Has wx carry the bytes of a file name that are not UTF-8, as NativePaths does. This library needs it before a UI
// starts.
#include <wx/strconv.h>

namespace {

[[maybe_unused]] const bool carriesAnyName = (wxConvFileName = new wxMBConvUTF8(wxMBConvUTF8::MAP_INVALID_UTF8_TO_PUA));

}  // namespace
