// Mends how wx's lists take input. A filter does it, so that it also reaches those that are parts of other controls.
#pragma once

#include <wx/eventfilter.h>
#include <wxosgi/gtk/list_label_editor.h>
#include <wxosgi/running_code.h>

namespace wxosgi {

class ListMends final : wxEventFilter {
public:
    // Each library may install its own, and the second finds nothing left to do.
    static void install() { static auto filter = new ListMends; }

private:
    ListMends() { wxEvtHandler::AddFilter(this); }

    int FilterEvent(wxEvent& event) override {
        wxEventType type = event.GetEventType();
        if (type == wxEVT_LIST_ITEM_SELECTED) {
            dropStaleSelection(static_cast<wxListEvent&>(event));
        } else if (type == wxEVT_LIST_BEGIN_LABEL_EDIT) {
            return replaceEditor(static_cast<wxListEvent&>(event));
        } else if (type == wxEVT_LIST_COL_DRAGGING) {
            return keepDragging(event);
        } else if (type == wxEVT_PAINT || type == wxEVT_CHAR || type == wxEVT_MOTION || type == wxEVT_LEFT_DOWN ||
                   type == wxEVT_LEFT_UP || type == wxEVT_LEFT_DCLICK || type == wxEVT_RIGHT_DOWN ||
                   type == wxEVT_MIDDLE_DOWN || type == wxEVT_RIGHT_DCLICK || type == wxEVT_MIDDLE_DCLICK) {
            auto window = wxDynamicCast(event.GetEventObject(), wxWindow);
            auto list = window ? wxDynamicCast(window->GetParent(), wxListCtrl) : nullptr;
            if (list && rowsWindowOf(list) == window) return prepare(list, event);
        }
        return Event_Skip;
    }

    int prepare(wxListCtrl* list, wxEvent& event) {
        // wx cannot show the rows of a report until it has a column.
        if (list->InReportView() && list->GetColumnCount() == 0 && !list->IsEmpty()) return Event_Ignore;
        forgetMissingRows(list);
        if (auto keys = dynamic_cast<wxKeyboardState*>(&event); keys && event.GetEventType() != wxEVT_MOTION) {
            auto key = dynamic_cast<wxKeyEvent*>(&event);
            bool adds = keys->ControlDown() || keys->ShiftDown() || (key && key->GetKeyCode() == WXK_SPACE);
            choosingInput_ = !adds || event.GetEventType() == wxEVT_RIGHT_DOWN ? event.GetEventType() : wxEVT_NULL;
        }
        return Event_Skip;
    }

    // To select one row alone, wx deselects just the one that it takes to be current.
    void dropStaleSelection(const wxListEvent& event) {
        auto list = wxDynamicCast(event.GetEventObject(), wxListCtrl);
        ListRows* rows = list ? ListRows::of(list) : nullptr;
        if (!rows) return;
        long chosen = event.GetIndex();
        if (list->HasFlag(wxLC_SINGLE_SEL)) {
            if (!list->GetItemState(chosen, wxLIST_STATE_SELECTED)) return;
            // Only a handler or an override that selects as well gets wx confused here.
            bool hasOthers = list->IsVirtual() && rows->virtualSelection.GetSelectedCount() > 1;
            if (rows->current == chosen && !hasOthers && !isSending(list, wxEVT_LIST_ITEM_FOCUSED)) return;
            wxEventBlocker quiet(list, wxEVT_LIST_ITEM_DESELECTED);
            forOthers(list, chosen, [&](long row) {
                rows->current = row;
                list->SetItemState(row, 0, wxLIST_STATE_SELECTED);
            });
            rows->current = chosen;
        } else if (isInOwnHandler(rows, choosingInput_) && list->GetSelectedItemCount() == 2) {
            forOthers(list, chosen, [&](long row) { list->SetItemState(row, 0, wxLIST_STATE_SELECTED); });
        }
    }

    template <class Action>
    static void forOthers(wxListCtrl* list, long chosen, Action action) {
        for (long row = -1; (row = list->GetNextItem(row, wxLIST_NEXT_ALL, wxLIST_STATE_SELECTED)) >= 0;) {
            if (row != chosen) action(row);
        }
    }

    static int replaceEditor(wxListEvent& event) {
        auto list = wxDynamicCast(event.GetEventObject(), wxListCtrl);
        if (!list || dynamic_cast<RowEvent*>(&event)) return Event_Skip;
        event.Veto();
        LabelEditor::open(list, event.GetIndex());
        return Event_Processed;
    }

    // A handler's dialog takes the mouse from the header, which goes on as if it had it.
    static int keepDragging(wxEvent& event) {
        auto list = wxDynamicCast(event.GetEventObject(), wxListCtrl);
        if (!list) return Event_Skip;
        // An event passes the filters only once.
        list->ProcessWindowEvent(event);
        if (!headerOf(list)->HasCapture() && headerOf(list)->IsShownOnScreen()) headerOf(list)->CaptureMouse();
        return Event_Processed;
    }

    // The type of the last input to a list, if that was to select one row alone.
    wxEventType choosingInput_ = wxEVT_NULL;
};

}  // namespace wxosgi
