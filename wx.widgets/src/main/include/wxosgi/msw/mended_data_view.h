// On Windows the data view is wx's own. It builds and sorts its branches as it hears of changes, so few need help.
#pragma once

#include <wx/scopeguard.h>
#include <wxosgi/known_rows.h>

namespace wxosgi {

class ViewRows : public KnownRows<ViewRows> {
public:
    static bool hasModel(wxDataViewCtrl* view) { return view->GetModel(); }

    void forgetOldModel() {}
    bool needsSorting() { return false; }
    void build(const wxDataViewItem&) {}
    void updateExpander(const wxDataViewItem&) {}
    void followEditedRow() {}

    bool hasCursorAt(const wxDataViewItem& item) { return view()->GetCurrentItem() == item; }

    // After a row has been replaced by one for the same item.
    void restore(const wxDataViewItemArray& selection, const wxDataViewItem& cursor) {
        if (cursor.IsOk()) view()->SetCurrentItem(cursor);
        view()->SetSelections(selection);
    }

    // The editor would write to an item that has gone.
    void cancelEdit() {
        for (unsigned column = 0; column < view()->GetColumnCount(); column++) {
            wxDataViewRenderer* renderer = view()->GetColumn(column)->GetRenderer();
            if (renderer->GetEditorCtrl()) renderer->CancelEditing();
        }
    }

    void edit(const wxDataViewItem& item, const wxDataViewColumn* column) {
        cancelEdit();
        if (knows(item)) view()->EditItem(item, column);
    }

    // wx sends no events while rows change.
    template <class Change>
    static void change(const std::vector<ViewRows*>&, Change change) {
        change();
    }
};

template <class View>
class MendedView : public View, public ViewRows {
public:
    using View::View;

    ~MendedView() override {
        this->SendDestroyEvent();
        cancelEdit();
    }

    wxDataViewCtrl* view() override { return this; }

    bool ProcessEvent(wxEvent& event) override {
        auto rowEvent = event.GetEventObject() == this ? wxDynamicCast(&event, wxDataViewEvent) : nullptr;
        if (!rowEvent || !holdsRow(event.GetEventType())) return View::ProcessEvent(event);
        busy_.push_back({event.GetEventType(), rowEvent->GetItem(), false});
        wxON_BLOCK_EXIT_OBJ0(*this, MendedView::endBusy);
        return View::ProcessEvent(event);
    }

private:
    void endBusy() { busy_.pop_back(); }
};

}  // namespace wxosgi
