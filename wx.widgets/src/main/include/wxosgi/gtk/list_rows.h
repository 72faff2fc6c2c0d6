// A list remembers rows by their indices, and keeps most of those as they are when rows come and go.
#pragma once

#include <wx/listctrl.h>
#include <wx/selstore.h>
#include <wx/timer.h>
#include <wxosgi/row_event.h>

namespace wxosgi {

// The window inside a list that shows its rows.
inline wxWindow* rowsWindowOf(const wxListCtrl* list) {
    return reinterpret_cast<wxWindow*>(list->m_mainWin);
}

inline wxWindow* headerOf(const wxListCtrl* list) {
    return reinterpret_cast<wxWindow*>(list->m_headerWin);
}

// How that window lies in memory. wx neither installs its header nor offers a way to these fields.
struct ListRows : wxWindow {
    static constexpr std::size_t kNone = -1;

    // Null if what the list says of itself does not match, as in a wx that has moved the fields.
    static ListRows* of(const wxListCtrl* list) {
        static_assert(wxMAJOR_VERSION == 3 && wxMINOR_VERSION == 2);
        auto rows = static_cast<ListRows*>(rowsWindowOf(list));
        if (!rows) return nullptr;
        std::size_t count = list->GetItemCount(), columns = list->InReportView() ? list->GetColumnCount() : 0;
        bool matches = rows->virtualCount == (list->IsVirtual() ? count : 0) && rows->columnWidths.size() == columns &&
                       (list->IsVirtual() || rows->lines.size() == count);
        return matches ? rows : nullptr;
    }

    // The function gives the new index of a row, or -1 for one that goes.
    template <class NewIndex>
    void renumber(NewIndex newIndex) {
        for (std::size_t* row : {&lastClicked, &selectedOnRelease, &anchor}) {
            if (*row != kNone) *row = newIndex(*row);
        }
        if (current == kNone || newIndex(current) < 0) {
            editTimer->Stop();
            clickedAgain = false;
        }
    }

    void forgetRowsFrom(std::size_t count) {
        for (std::size_t* row : {&current, &lastClicked, &selectedOnRelease, &anchor}) {
            if (*row >= count) *row = kNone;
        }
        // Without an anchor, wx would extend the selection to the row of index -1.
        if (anchor == kNone) anchor = current;
    }

    wxVector<void*> lines;
    wxList columns;
    std::size_t current;
    int rowsPerPage;
    bool needsLayout;
    void* pictures[3];
    int spacings[2];
    bool focused;
    bool clickedAgain;
    wxTimer* editTimer;
    wxString typedPrefix;
    wxTimer* typingTimer;
    int bell;
    bool created;
    int dragSteps;
    wxPoint dragStart;
    wxVector<void*> columnWidths;
    std::size_t lastClicked;
    std::size_t clickedBefore;
    std::size_t selectedOnRelease;
    std::size_t anchor;
    bool checkBoxes;
    std::size_t selectedCount;
    std::size_t virtualCount;
    wxSelectionStore virtualSelection;
};

inline void forgetMissingRows(const wxListCtrl* list) {
    if (ListRows* rows = ListRows::of(list)) rows->forgetRowsFrom(list->GetItemCount());
}

// Outside a report, wx would go on clipping a label to the size of its old text.
inline void setLabel(wxListCtrl* list, long row, const wxString& text) {
    list->SetItemText(row, text);
    if (ListRows* rows = ListRows::of(list); rows && !list->InReportView()) rows->needsLayout = true;
}

}  // namespace wxosgi
