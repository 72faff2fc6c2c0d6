// Carries over who may use a file, to the one that will replace it.
#pragma once

namespace access_rights {

// The file must be private so far. At no moment may anyone use it who could not in the end.
void copy(const char* original, const char* file, int permissions);

}  // namespace access_rights
