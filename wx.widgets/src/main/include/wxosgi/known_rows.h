// Which items a data view has, and which of them it is in the middle of using. Each port's ViewRows builds on it.
#pragma once

#include <wx/dataview.h>
#include <wxosgi/running_code.h>

#include <algorithm>
#include <unordered_set>
#include <vector>

namespace wxosgi {

class ViewRows;

// The side of a model that its views see.
class ViewedItems {
public:
    virtual bool knows(const wxDataViewItem& item) const = 0;

    std::vector<ViewRows*> views;

protected:
    ~ViewedItems() = default;
};

template <class Rows>
class KnownRows {
public:
    virtual ~KnownRows() { showItemsOf(nullptr); }

    static Rows& of(wxDataViewCtrl* view) {
        auto rows = dynamic_cast<Rows*>(view);
        if (!rows) fail(Fault::State, "the view is a part of another control");
        return *rows;
    }

    virtual wxDataViewCtrl* view() = 0;

    void showItemsOf(ViewedItems* items) {
        auto self = static_cast<Rows*>(this);
        if (items_) items_->views.erase(std::find(items_->views.begin(), items_->views.end(), self));
        items_ = items;
        if (items_) items_->views.push_back(self);
    }

    bool knows(const wxDataViewItem& item) const { return items_ ? items_->knows(item) : listed.count(item.GetID()); }

    // Throws unless the view is done with the children of the parent. It is with those of a row that is expanding.
    void requireRemovalFrom(const wxDataViewItem& parent) {
        for (const Busy& busy : busy_) {
            bool isFilling = busy.type == wxEVT_DATAVIEW_ITEM_EXPANDING || busy.type == wxEVT_DATAVIEW_ITEM_EXPANDED;
            if (!isFilling || !isWithin(parent, busy.item)) runtime->refuse(busy.type);
        }
    }

    // When a whole subtree is expanded, the branches around the expanding row are half built.
    void requireAdditionTo(const wxDataViewItem& parent) {
        for (const Busy& busy : busy_) {
            if (busy.isNested && !isWithin(parent, busy.item)) runtime->refuse(busy.type);
        }
    }

    // A value or the sort key has changed since the last sorting.
    bool mayBeUnsorted = false;
    // The items of a view that stores its rows itself.
    std::unordered_set<void*> listed;

protected:
    // An event during which the view points at the row.
    struct Busy {
        wxEventType type;
        wxDataViewItem item;
        bool isNested;
    };

    static bool holdsRow(wxEventType type) {
        return type == wxEVT_DATAVIEW_ITEM_EXPANDING || type == wxEVT_DATAVIEW_ITEM_EXPANDED ||
               type == wxEVT_DATAVIEW_ITEM_COLLAPSING || type == wxEVT_DATAVIEW_ITEM_START_EDITING ||
               type == wxEVT_DATAVIEW_ITEM_EDITING_STARTED || type == wxEVT_DATAVIEW_ITEM_EDITING_DONE;
    }

    static void reportSelection(wxDataViewCtrl* view) {
        wxDataViewEvent event(wxEVT_DATAVIEW_SELECTION_CHANGED, view, view->GetSelection());
        view->HandleWindowEvent(event);
    }

    bool isWithin(wxDataViewItem item, const wxDataViewItem& branch) {
        while (item.IsOk() && item != branch) item = view()->GetModel()->GetParent(item);
        return item.IsOk();
    }

    std::vector<Busy> busy_;

private:
    ViewedItems* items_ = nullptr;
};

}  // namespace wxosgi
