// How a library offers a symbol to Java. All others stay hidden.
#pragma once

#include <wx/defs.h>

#ifdef __WXMSW__
#define WXOSGI_VISIBLE __declspec(dllexport)
#else
#define WXOSGI_VISIBLE __attribute__((visibility("default")))
#endif

#define WXOSGI_EXPORT extern "C" WXOSGI_VISIBLE
