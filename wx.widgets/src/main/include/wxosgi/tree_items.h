// wx's tree item ids are raw pointers. Java gets serial numbers instead, which are looked up at each use.
#pragma once

#include <wx/eventfilter.h>
#include <wxosgi/guarded_tree.h>

#include <memory>
#include <optional>
#include <unordered_map>

namespace wxosgi {

struct TreeItem {
    wxInt64 serial;
};

// It is deleted with its item, which ends the serial number.
class TreeEntry final : public wxTreeItemData {
public:
    explicit TreeEntry(const wxTreeCtrl* tree) : tree_(tree), serial_(++lastSerial) { live()[serial_] = this; }
    ~TreeEntry() override {
        live().erase(serial_);
        serials().erase(GetId().GetID());
    }

    static wxTreeItemId find(const wxTreeCtrl* tree, TreeItem item) {
        auto found = live().find(item.serial);
        return found != live().end() && found->second->tree_ == tree ? found->second->GetId() : wxTreeItemId();
    }

    static wxTreeItemId idOf(const wxTreeCtrl* tree, TreeItem item, const char* name = "item") {
        wxTreeItemId id = find(tree, item);
        if (!id.IsOk()) fail(Fault::Argument, wxString(name) << " was deleted or is not from this tree");
        return id;
    }

    static std::optional<TreeItem> itemOf(const wxTreeCtrl* tree, wxTreeItemId id) {
        if (!id.IsOk()) return std::nullopt;
        auto entry = dynamic_cast<TreeEntry*>(tree->GetItemData(id));
        if (!entry) entry = &PartItems::instance().entryOf(tree, id);
        serials()[id.GetID()] = entry->serial_;
        return TreeItem{entry->serial_};
    }

    // The id may be stale, so it is compared, never followed.
    static std::optional<TreeItem> itemIn(const wxTreeEvent& event, wxTreeItemId id) {
        if (auto found = serials().find(id.GetID()); found != serials().end()) return TreeItem{found->second};
        // Only a part has items that Java has not seen yet.
        auto tree = wxDynamicCast(event.GetEventObject(), wxTreeCtrl);
        if (!id.IsOk() || !tree || !runtime->isPart(tree) || tree->IsEmpty() || isHalfDeleted(tree))
            return std::nullopt;
        bool exists = id == tree->GetRootItem();
        forDescendants(tree, tree->GetRootItem(), [&](wxTreeItemId item) { exists |= item == id; });
        return exists ? itemOf(tree, id) : std::nullopt;
    }

    // Only the deletions of the program's own trees are reported beforehand.
    static bool isHalfDeleted(const wxTreeCtrl* tree) {
        return isSending(tree, wxEVT_TREE_DELETE_ITEM) && runtime->isPart(tree);
    }

    // From now on, the trees that are parts forget the items that their owners delete.
    static void watchParts() { PartItems::instance(); }

private:
    // The data of a part's items is its owner's, so their entries are kept here.
    class PartItems final : wxEventFilter {
    public:
        static PartItems& instance() {
            static auto items = new PartItems;
            return *items;
        }

        TreeEntry& entryOf(const wxTreeCtrl* tree, wxTreeItemId id) {
            TreeEntry& entry = *entries_.try_emplace(id.GetID(), std::make_unique<TreeEntry>(tree)).first->second;
            entry.SetId(id);
            return entry;
        }

    private:
        PartItems() { wxEvtHandler::AddFilter(this); }

        int FilterEvent(wxEvent& event) override {
            if (event.GetEventType() != wxEVT_TREE_DELETE_ITEM) return Event_Skip;
            auto tree = wxDynamicCast(event.GetEventObject(), wxTreeCtrl);
            if (tree && !dynamic_cast<HeldItems*>(tree)) {
                wxTreeItemId item = static_cast<wxTreeEvent&>(event).GetItem();
                forgetItem(tree, item);
                entries_.erase(item.GetID());
            }
            return Event_Skip;
        }

        std::unordered_map<void*, std::unique_ptr<TreeEntry>> entries_;
    };

    // Never freed, since trees can outlive static destructors.
    static std::unordered_map<wxInt64, TreeEntry*>& live() {
        static auto entries = new std::unordered_map<wxInt64, TreeEntry*>;
        return *entries;
    }

    // By wx's id, for each item that Java has been given.
    static std::unordered_map<void*, wxInt64>& serials() {
        static auto entries = new std::unordered_map<void*, wxInt64>;
        return *entries;
    }

    static inline wxInt64 lastSerial = 0;
    const wxTreeCtrl* tree_;
    wxInt64 serial_;
};

}  // namespace wxosgi
