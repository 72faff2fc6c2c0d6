// Windows points at a tree's items while it waits for handlers, whether they still exist or not.
#pragma once

#include <wx/scopeguard.h>
#include <wxosgi/held_items.h>
#include <wxosgi/running_code.h>

namespace wxosgi {

// The control sees to those that it keeps between events.
inline void forgetItem(wxTreeCtrl*, wxTreeItemId) {}

template <class Tree>
class MendedTree : public Tree, public HeldItems {
public:
    using Tree::Tree;

    void Delete(const wxTreeItemId& item) override {
        announceDeletionBelow(item);
        announceDeletion(item);
        whileFreeing([&] { Tree::Delete(item); });
    }

    void DeleteChildren(const wxTreeItemId& item) override {
        announceDeletionBelow(item);
        whileFreeing([&] { Tree::DeleteChildren(item); });
    }

    void DeleteAllItems() override {
        if (wxTreeItemId root = this->GetRootItem(); root.IsOk()) {
            announceDeletionBelow(root);
            announceDeletion(root);
        }
        whileFreeing([&] { Tree::DeleteAllItems(); });
    }

    void Expand(const wxTreeItemId& item) override {
        Hold hold(this, item);
        if (!isHiddenRoot(item)) Tree::Expand(item);
    }

    void Collapse(const wxTreeItemId& item) override {
        Hold hold(this, item);
        if (!isHiddenRoot(item)) Tree::Collapse(item);
    }

    void SelectItem(const wxTreeItemId& item, bool select = true) override {
        Hold hold(this, item);
        Tree::SelectItem(item, select);
    }

    void EnsureVisible(const wxTreeItemId& item) override {
        Hold hold(this, item);
        if (!isHiddenRoot(item)) Tree::EnsureVisible(item);
    }

    wxTextCtrl* EditLabel(const wxTreeItemId& item, wxClassInfo* editorClass = wxCLASSINFO(wxTextCtrl)) override {
        if (isHiddenRoot(item) || isEndingEdit) return nullptr;
        Hold hold(this, item);
        return Tree::EditLabel(item, editorClass);
    }

    bool ProcessEvent(wxEvent& event) override {
        auto treeEvent = event.GetEventObject() == this ? wxDynamicCast(&event, wxTreeEvent) : nullptr;
        if (!treeEvent) return Tree::ProcessEvent(event);
        wxEventType type = event.GetEventType();
        if (type == wxEVT_TREE_DELETE_ITEM && isFreeing_) {
            noteDeletion(treeEvent->GetItem());
            return true;
        }
        bool wasEnding = std::exchange(isEndingEdit, isEndingEdit || type == wxEVT_TREE_END_LABEL_EDIT);
        wxON_BLOCK_EXIT_SET(isEndingEdit, wasEnding);
        bool isLastUse =
            type == wxEVT_TREE_ITEM_MENU || type == wxEVT_TREE_ITEM_ACTIVATED || type == wxEVT_TREE_END_DRAG;
        Hold hold(this, treeEvent->GetItem(), !isLastUse);
        // Windows toggles an item whose activation is not handled.
        return Tree::ProcessEvent(event) || (type == wxEVT_TREE_ITEM_ACTIVATED && hold.isDeleted());
    }

private:
    bool isHiddenRoot(wxTreeItemId item) const { return this->HasFlag(wxTR_HIDE_ROOT) && item == this->GetRootItem(); }

    // Windows would send these from a half deleted tree.
    void announceDeletion(wxTreeItemId item) {
        if (isFreeing_) return;
        wxTreeEvent event(wxEVT_TREE_DELETE_ITEM, this, item);
        this->ProcessWindowEvent(event);
    }

    void announceDeletionBelow(wxTreeItemId item) {
        forDescendants(this, item, [&](wxTreeItemId below) { announceDeletion(below); });
    }

    template <class Free>
    void whileFreeing(Free free) {
        bool outer = std::exchange(isFreeing_, true);
        wxON_BLOCK_EXIT_SET(isFreeing_, outer);
        free();
    }

    bool isFreeing_ = false;
};

}  // namespace wxosgi
