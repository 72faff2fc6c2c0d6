// wx builds many controls out of windows and sizers that it goes on pointing at. A program must not end or move those.
#pragma once

#include <wx/bookctrl.h>
#include <wx/sizer.h>
#include <wx/statbox.h>
#include <wx/window.h>
#include <wxosgi/gtk.h>

#include <initializer_list>
#include <unordered_map>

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

// The tip and log dialogs have no class info, so ModalGuard marks them.
inline bool isGuardedDialog(const wxWindow* window) {
    static auto dataOf = gtk::function<void*(void*, const char*)>("g_object_get_data");
    return window && window->IsTopLevel() && window->GetHandle() && dataOf(window->GetHandle(), "wxosgi-guarded");
}

inline bool hasCompositeClass(const wxWindow* window) {
    return isA(window,
               {L"wxListCtrl", L"wxTreeCtrl", L"wxPickerBase", L"wxDatePickerCtrl", L"wxTimePickerCtrl", L"wxComboCtrl",
                L"wxGenericComboCtrl", L"wxGenericCalendarCtrl", L"wxSearchCtrl", L"wxGrid", L"wxDataViewCtrl",
                L"wxStyledTextCtrl", L"wxCollapsiblePane", L"wxAuiTabCtrl", L"wxPreviewFrame"}) ||
           isA(window, {L"wxProgressDialog", L"wxTextEntryDialog", L"wxNumberEntryDialog", L"wxSingleChoiceDialog",
                        L"wxMultiChoiceDialog", L"wxGenericMessageDialog", L"wxFindReplaceDialog"});
}

inline bool isMadeOfParts(const wxWindow* window) {
    // Each new window asks several times, and the names are many.
    static auto& known = *new std::unordered_map<const wxClassInfo*, bool>;
    if (!window) return false;
    auto [entry, isNew] = known.try_emplace(window->GetClassInfo());
    if (isNew) entry->second = hasCompositeClass(window);
    return entry->second || isGuardedDialog(window);
}

inline bool isDockingSite(const wxWindow* window) {
    return window && isA(window->GetEventHandler(), {L"wxAuiManager"});
}

// A static box sizer that can do without its box.
struct OutlivesItsBox {
    virtual ~OutlivesItsBox() = default;
};

inline bool isPartOfBook(const wxWindow* window, const wxBookCtrlBase* book) {
    struct Access : wxBookCtrlBase {
        using wxBookCtrlBase::m_bookctrl;
    };
    if (!isA(book, {L"wxAuiNotebook"})) return window == book->*&Access::m_bookctrl;
    auto isPlaceholder = [](const wxWindow* child) { return !child->IsTopLevel(); };
    return isA(window, {L"wxAuiTabCtrl"}) ||
           window == *std::find_if(book->GetChildren().begin(), book->GetChildren().end(), isPlaceholder);
}

inline bool isPart(const wxWindow* window) {
    const wxWindow* parent = window->GetParent();
    if (!parent) return false;
    if (window->IsTopLevel()) {
        bool isDockingHint = window->HasFlag(wxFRAME_TOOL_WINDOW) && window->HasFlag(wxNO_BORDER);
        return isA(window, {L"wxAuiFloatingFrame"}) || (isDockingHint && isDockingSite(parent)) ||
               (isA(window, {L"wxPopupWindow"}) && isMadeOfParts(parent));
    }
    if (auto book = dynamic_cast<const wxBookCtrlBase*>(parent); book && isPartOfBook(window, book)) return true;
    auto boxSizer = dynamic_cast<wxStaticBoxSizer*>(window->GetContainingSizer());
    if (boxSizer && boxSizer->GetStaticBox() == window) return !dynamic_cast<OutlivesItsBox*>(boxSizer);
    if (isMadeOfParts(parent)) return true;
    if (isA(parent, {L"wxWizard"})) return !isA(window, {L"wxWizardPage"});
    bool takesOwnChildren = parent->IsTopLevel() || dynamic_cast<const wxStaticBox*>(parent) ||
                            isA(parent->GetParent(), {L"wxCollapsiblePane"});
    return !takesOwnChildren && isPart(parent);
}

// Whether the window's children are wx's own, rather than the program's.
inline bool holdsOnlyParts(const wxWindow* window) {
    if (isMadeOfParts(window)) return true;
    return isPart(window) && !dynamic_cast<const wxStaticBox*>(window) &&
           !isA(window->GetParent(), {L"wxCollapsiblePane"});
}

inline bool laysItselfOut(const wxWindow* window) {
    return window && (holdsOnlyParts(window) || isDockingSite(window) || dynamic_cast<const wxBookCtrlBase*>(window) ||
                      isA(window, {L"wxWizard"}));
}

}  // namespace wxosgi
