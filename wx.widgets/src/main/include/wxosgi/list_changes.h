// Adds, deletes and moves the rows and columns of a list, and keeps what wx remembers of them valid.
#pragma once

#include <wxosgi/list_port.h>
#include <wxosgi/row_event.h>

#include <vector>

namespace wxosgi {

inline long insertRow(wxListCtrl* list, long row, const wxString& text, int image = -1) {
    row = std::min<long>(row, list->GetItemCount());
    changeRows(
        list, [=](long old) { return old + (old >= row); }, [&] { list->InsertItem(row, text, image); });
    return row;
}

inline void deleteRow(wxListCtrl* list, long row) {
    // wx would send this when it has half forgotten the row.
    RowEvent event(wxEVT_LIST_DELETE_ITEM, list, row);
    list->ProcessWindowEvent(event);
    changeRows(
        list, [=](long old) { return old == row ? -1 : old - (old > row); },
        [&] {
            wxEventBlocker quiet(list, wxEVT_LIST_DELETE_ITEM);
            quiet.Block(wxEVT_LIST_ITEM_DESELECTED);
            // Some releases would go on counting it as selected.
            list->SetItemState(row, 0, wxLIST_STATE_SELECTED);
            list->DeleteItem(row);
        });
}

inline void deleteAllRows(wxListCtrl* list) {
    changeRows(
        list, [](long) { return -1; }, [&] { list->DeleteAllItems(); });
}

inline void setRowCount(wxListCtrl* list, long count) {
    long before = list->GetItemCount();
    changeRows(
        list, [=](long old) { return old < count ? old : -1; }, [&] { list->SetItemCount(count); });
    if (count > before) unselectNewRows(list, before);
}

// Like any sorting in wx, it clears the selection.
inline void moveRows(wxListCtrl* list, const std::vector<int>& places) {
    list->SetItemState(-1, 0, wxLIST_STATE_SELECTED | wxLIST_STATE_FOCUSED);
    changeRows(
        list, [&](long old) { return old < places.size() ? places[old] : -1; },
        [&] {
            // wx sorts by the items' data, so each holds its place meanwhile, which no handler must see.
            wxEventBlocker quiet(list, wxEVT_LIST_ITEM_DESELECTED);
            quiet.Block(wxEVT_LIST_ITEM_FOCUSED);
            std::vector<wxUIntPtr> data(places.size());
            for (std::size_t row = 0; row < places.size(); row++) {
                data[places[row]] = list->GetItemData(row);
                list->SetItemPtrData(row, places[row]);
            }
            list->SortItems([](wxIntPtr first, wxIntPtr second, wxIntPtr) -> int { return first - second; }, 0);
            for (std::size_t row = 0; row < places.size(); row++) list->SetItemPtrData(row, data[row]);
        });
}

inline void deleteColumn(wxListCtrl* list, int column) {
    endColumnDrag(list);
    list->DeleteColumn(column);
    int sorted = list->GetSortIndicator();
    if (sorted >= column) list->ShowSortIndicator(sorted == column ? -1 : sorted - 1, list->IsAscendingSortIndicator());
}

inline int insertColumn(wxListCtrl* list, int column, const wxString& heading, int format, int width) {
    int inserted = list->InsertColumn(column, heading, format, width);
    int sorted = list->GetSortIndicator();
    if (sorted >= inserted) list->ShowSortIndicator(sorted + 1, list->IsAscendingSortIndicator());
    return inserted;
}

}  // namespace wxosgi
