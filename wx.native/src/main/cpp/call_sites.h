// What GCC's tables tell of the calls that a function lets an exception out of.
#pragma once

#include <cstdint>

namespace wxosgi {

inline std::uintptr_t readUnsigned(const unsigned char*& next) {
    std::uintptr_t value = 0;
    for (int shift = 0;; shift += 7) {
        value |= std::uintptr_t{*next & 0x7Fu} << shift;
        if (!(*next++ & 0x80)) return value;
    }
}

struct CallSites {
    // A call that is not in the function's table must not throw.
    bool listsCall = false;
    // Only a function that is not noexcept has calls whose exceptions simply leave it.
    bool letsAnyOut = false;
};

// Reads a function's table of exception handling, as the Itanium C++ ABI lays it out.
inline CallSites readCallSites(const unsigned char* next, std::uintptr_t offsetOfCall) {
    constexpr unsigned char kOmitted = 0xFF, kUnsignedLeb128 = 0x01;
    CallSites sites;
    if (*next++ != kOmitted) return sites;
    if (*next++ != kOmitted) readUnsigned(next);
    if (*next++ != kUnsignedLeb128) return sites;
    std::uintptr_t size = readUnsigned(next);
    for (const unsigned char* end = next + size; next < end;) {
        std::uintptr_t start = readUnsigned(next), length = readUnsigned(next), landingPad = readUnsigned(next);
        readUnsigned(next);
        sites.listsCall |= offsetOfCall - start < length;
        sites.letsAnyOut |= !landingPad;
    }
    return sites;
}

}  // namespace wxosgi
