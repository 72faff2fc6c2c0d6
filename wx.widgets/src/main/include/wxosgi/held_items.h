// Which items the running code of a tree points at.
#pragma once

#include <wx/treectrl.h>

#include <utility>
#include <vector>

namespace wxosgi {

// Children come before their parent.
template <class Visit>
void forDescendants(const wxTreeCtrl* tree, wxTreeItemId item, Visit visit) {
    wxTreeItemIdValue cookie;
    for (auto child = tree->GetFirstChild(item, cookie); child.IsOk(); child = tree->GetNextChild(item, cookie)) {
        forDescendants(tree, child, visit);
        visit(child);
    }
}

// The items that running code of a tree uses. Handlers may delete any others.
class HeldItems {
public:
    virtual ~HeldItems() = default;

    // Whether wx needs an item below this one, or with `itself` this one too.
    bool needsAnyOf(const wxTreeCtrl* tree, wxTreeItemId item, bool itself) const {
        for (const Held& held : held_) {
            if (!held.isNeeded || !held.item.IsOk() || (held.item == item && !itself)) continue;
            for (wxTreeItemId above = held.item; above.IsOk(); above = tree->GetItemParent(above)) {
                if (above == item) return true;
            }
        }
        return false;
    }

    // wx would lose track of an editor that opens now.
    bool isEndingEdit = false;

protected:
    // Lasts as long as some code of the tree runs. What is held for that code meanwhile ends with it.
    class Hold {
    public:
        Hold(HeldItems* items, wxTreeItemId item = {}, bool isNeeded = true)
            : items_(items), index_(items->held_.size()), outer_(std::exchange(items->innermost_, this)) {
            items->held_.push_back({item, isNeeded});
        }
        Hold(const Hold&) = delete;
        ~Hold() {
            items_->held_.resize(index_);
            items_->innermost_ = outer_;
        }

        bool isDeleted() const { return !items_->held_[index_].item.IsOk(); }
        void keepOnlyOwn() { items_->held_.resize(index_ + 1); }

    private:
        HeldItems* items_;
        std::size_t index_;
        Hold* outer_;
    };

    void holdForCaller(wxTreeItemId item) {
        if (innermost_) held_.push_back({item, true});
    }

    void releaseForCaller() {
        if (innermost_) innermost_->keepOnlyOwn();
    }

    void noteDeletion(wxTreeItemId item) {
        for (Held& held : held_) {
            if (held.item == item) held.item.Unset();
        }
    }

private:
    struct Held {
        wxTreeItemId item;
        // Otherwise its deletion is only noticed.
        bool isNeeded;
    };

    std::vector<Held> held_;
    Hold* innermost_ = nullptr;
};

}  // namespace wxosgi
