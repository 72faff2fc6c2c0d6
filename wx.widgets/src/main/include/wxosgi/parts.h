// wx builds many controls out of windows and sizers that it goes on pointing at. A program must not end or move those.
#pragma once

#include <wx/bookctrl.h>
#include <wx/sizer.h>
#include <wx/statbox.h>
#include <wx/window.h>
#include <wxosgi/port.h>

#include <initializer_list>

namespace wxosgi {

// By name, so that neither the headers nor the libraries of those classes are needed.
inline bool isA(const wxObject* object, std::initializer_list<const wchar_t*> names) {
    for (const wxClassInfo* info = object ? object->GetClassInfo() : nullptr; info; info = info->GetBaseClass1()) {
        for (const wchar_t* name : names) {
            if (wcscmp(info->GetClassName(), name) == 0) return true;
        }
    }
    return false;
}

inline bool isDockingSite(const wxWindow* window) {
    return window && isA(window->GetEventHandler(), {L"wxAuiManager"});
}

// A window is a part of its parent unless Java or an object of a resource has made it.
inline bool isPart(const wxWindow* window) {
    return runtime->isPart(window);
}

// For a sizer that wx has just filled for the program, with windows that it keeps no pointer to.
template <class Sizer>
Sizer* givenToProgram(Sizer* sizer) {
    for (const wxSizerItem* item : sizer->GetChildren()) {
        if (item->IsWindow()) runtime->giveToProgram(item->GetWindow());
        if (item->IsSizer()) givenToProgram(item->GetSizer());
    }
    return sizer;
}

// Whether wx has made the window's sizer, or will make one. Only the program's sizers have ref data.
inline bool laysItselfOut(const wxWindow* window) {
    return window && ((window->GetSizer() && !window->GetSizer()->GetRefData()) || isDockingSite(window) ||
                      dynamic_cast<const wxBookCtrlBase*>(window) || isA(window, {L"wxWizard"}));
}

}  // namespace wxosgi
