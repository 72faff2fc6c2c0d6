// An event of a list that is sent in place of wx's own.
#pragma once

#include <wx/listctrl.h>

namespace wxosgi {

struct RowEvent : wxListEvent {
    RowEvent(wxEventType type, wxListCtrl* list, long row) : wxListEvent(type, list->GetId()) {
        SetEventObject(list);
        m_itemIndex = row;
        m_item.SetId(row);
        m_item.SetMask(wxLIST_MASK_TEXT | wxLIST_MASK_IMAGE | wxLIST_MASK_DATA);
        if (!list->InReportView() || list->GetColumnCount() > 0) list->GetItem(m_item);
    }
};

}  // namespace wxosgi
