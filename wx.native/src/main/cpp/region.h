// Has wx write dates and numbers as the user's region does, and leaves the C locale of the process alone.
#pragma once

namespace wxosgi {

void followUsersRegion();

}  // namespace wxosgi
