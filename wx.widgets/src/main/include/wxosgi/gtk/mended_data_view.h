// Notes which rows GTK holds while a data view's handlers run, and keeps wx from using rows and editors that have gone.
#pragma once

#include <wx/scopeguard.h>
#include <wxosgi/gtk/data_view_rows.h>

namespace wxosgi {

template <class View>
class MendedView : public View, public ViewRows {
public:
    using View::View;

    // wx deletes the renderers before GTK tells them that an edit has ended.
    ~MendedView() override {
        this->SendDestroyEvent();
        cancelEdit();
    }

    wxDataViewCtrl* view() override { return this; }

    // wx would scroll again at idle time, to an item that may have gone by then.
    void EnsureVisible(const wxDataViewItem& item, const wxDataViewColumn* = nullptr) override {
        revealed_ = item;
        this->ExpandAncestors(item);
        scrollTo(item);
    }

    void OnInternalIdle() override {
        View::OnInternalIdle();
        endPaging();
        if (!busy_.empty()) return;
        expanding_.Unset();
        keptPaths_.clear();
        if (revealed_.IsOk()) scrollTo(std::exchange(revealed_, {}));
        if (nextEdit_.first.IsOk() && !isSending(this, wxEVT_DATAVIEW_ITEM_VALUE_CHANGED)) {
            edit(std::exchange(nextEdit_.first, {}), nextEdit_.second);
        }
        if (editedArea()) {
            followEditedRow();
        } else if (edited_.IsOk()) {
            removeForgottenEditors();
            edited_.Unset();
        }
    }

    bool ProcessEvent(wxEvent& event) override {
        wxEventType type = event.GetEventType();
        if (isFocusEvent(type) && containsEditor()) return reportFocusLater(event);
        if (type == wxEVT_KEY_DOWN && event.GetEventObject() == this)
            return processKey(static_cast<wxKeyEvent&>(event));
        auto rowEvent = event.GetEventObject() == this ? wxDynamicCast(&event, wxDataViewEvent) : nullptr;
        return rowEvent ? processRowEvent(*rowEvent) : View::ProcessEvent(event);
    }

private:
    // To move by a page, GTK goes on using its rows after it has reported the new selection.
    bool processKey(wxKeyEvent& key) {
        endPaging();
        bool handled = View::ProcessEvent(key);
        isPaging_ = !handled && key.IsKeyInCategory(WXK_CATEGORY_PAGING);
        return handled;
    }

    void endPaging() {
        if (std::exchange(isPaging_, false) && std::exchange(isSelectionUnreported_, false)) reportSelection(this);
    }

    bool processRowEvent(wxDataViewEvent& event) {
        wxEventType type = event.GetEventType();
        wxDataViewItem item = event.GetItem();
        if (type == wxEVT_DATAVIEW_SELECTION_CHANGED && (isQuiet_ || isPaging_)) return isSelectionUnreported_ = true;
        mayBeUnsorted |= type == wxEVT_DATAVIEW_ITEM_VALUE_CHANGED;
        // The handler of another view has deleted it.
        if (type == wxEVT_DATAVIEW_ITEM_VALUE_CHANGED && !knows(item)) return false;
        bool expands = type == wxEVT_DATAVIEW_ITEM_EXPANDING, collapses = type == wxEVT_DATAVIEW_ITEM_COLLAPSING;
        if (!holdsRow(type)) return View::ProcessEvent(event);
        bool startsEdit = type == wxEVT_DATAVIEW_ITEM_START_EDITING;
        if (startsEdit) {
            edited_ = item;
            keepPathOf(event.GetDataViewColumn());
            followFromTheStart(event.GetDataViewColumn());
        } else if (type == wxEVT_DATAVIEW_ITEM_EDITING_STARTED && edited_.IsOk()) {
            event.SetItem(item = edited_);
        }
        if (type == wxEVT_DATAVIEW_ITEM_EXPANDED && item == expanding_) expanding_.Unset();
        bool isNested = expands && item != expanding_ && isWithin(item, expanding_);
        busy_.push_back({type, item, isNested});
        wxON_BLOCK_EXIT_OBJ0(*this, MendedView::endBusy);
        bool handled = View::ProcessEvent(event);
        if (startsEdit) prepareCell(item, event.GetDataViewColumn());
        if (expands && !isNested && event.IsAllowed()) expanding_ = item;
        if (collapses && event.IsAllowed() && edited_ != item && isWithin(edited_, item)) cancelHiddenEdit();
        return handled;
    }

    // GTK moves the focus when it has half added or removed the editor, and would lose track of one that a handler
    // opens.
    bool reportFocusLater(const wxEvent& event) {
        this->CallAfter([this, copy = std::shared_ptr<wxEvent>(event.Clone())] {
            if (this->HasFocus() != (copy->GetEventType() == wxEVT_KILL_FOCUS)) View::ProcessEvent(*copy);
        });
        return false;
    }

    void endBusy() { busy_.pop_back(); }

    // GTK would leave the editor pointing at a row that it has freed.
    void cancelHiddenEdit() {
        static constexpr Allowance kHoldsRow{Effect::Sets, ""};
        Activation collapsing(Activation::Kind::Handler, static_cast<wxObject*>(this), nullptr, &kHoldsRow);
        cancelEdit();
    }

    // The row whose children GTK is building.
    wxDataViewItem expanding_;
    wxDataViewItem revealed_;
    bool isPaging_ = false;
};

}  // namespace wxosgi
