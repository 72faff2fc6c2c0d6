// wx points at a tree's items while it waits for handlers, and from one event to the next, whether they still exist
// or not.
#pragma once

#include <wx/scopeguard.h>
#include <wx/timer.h>
#include <wx/treectrl.h>
#include <wxosgi/held_items.h>
#include <wxosgi/running_code.h>

namespace wxosgi {

// Clears those pointers to a dying item that wx leaves.
inline void forgetItem(wxTreeCtrl* tree, wxTreeItemId item) {
    struct Access : wxGenericTreeCtrl {
        static void forget(wxGenericTreeCtrl* tree, void* item) {
            if (tree->*&Access::m_dndEffectItem == item) tree->*& Access::m_dndEffect = NoEffect;
            for (auto pointer : {&Access::m_underMouse, &Access::m_dropTarget, &Access::m_oldSelection,
                                 &Access::m_dndEffectItem, &Access::m_key_current, &Access::m_current}) {
                if (tree->*pointer == item) tree->*pointer = nullptr;
            }
        }
    };
    Access::forget(tree, item.GetID());
}

template <class Tree>
class MendedTree : public Tree, public HeldItems {
public:
    using Tree::Tree;

    void Delete(const wxTreeItemId& item) override {
        forDescendants(this, item, [&](wxTreeItemId below) { announceDeletion(below); });
        announceDeletion(item);
        whileFreeing([&] { Tree::Delete(item); });
    }

    void DeleteChildren(const wxTreeItemId& item) override {
        forDescendants(this, item, [&](wxTreeItemId below) { announceDeletion(below); });
        whileFreeing([&] { Tree::DeleteChildren(item); });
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
        if (isInOwnHandler(this, wxEVT_CHAR) && !revealFound(item)) return;
        Hold hold(this, item);
        Tree::SelectItem(item, select);
    }

    // wx would lose track of a selection that a handler has made or kept, and leave it beside the next one.
    void ClearFocusedItem() override {
        if (this->m_current) SelectItem(this->m_current, false);
        bool isSelected = this->m_current && this->IsSelected(this->m_current);
        if (!isSelected || this->HasFlag(wxTR_MULTIPLE)) this->m_current = nullptr;
    }

    void SelectChildren(const wxTreeItemId& parent) override {
        Hold hold(this, parent);
        Tree::SelectChildren(parent);
    }

    void EnsureVisible(const wxTreeItemId& item) override {
        Hold hold(this, item);
        Tree::EnsureVisible(item);
    }

    void ScrollTo(const wxTreeItemId& item) override {
        Hold hold(this, item);
        Tree::ScrollTo(item);
    }

    // wx's timer calls it for the current item, even if there is none any more.
    wxTextCtrl* EditLabel(const wxTreeItemId& item, wxClassInfo* editorClass = wxCLASSINFO(wxTextCtrl)) override {
        if (!item.IsOk() || isHiddenRoot(item) || isEndingEdit) return nullptr;
        Hold hold(this, item);
        stopEditTimer();
        this->EndEditLabel(item);
        return Tree::EditLabel(item, editorClass);
    }

    // The up arrow would look for ever for the last child of an open branch that has none.
    bool ItemHasChildren(const wxTreeItemId& item) const override {
        return Tree::ItemHasChildren(item) && (!this->IsExpanded(item) || this->GetChildrenCount(item, false) > 0);
    }

    bool ProcessEvent(wxEvent& event) override {
        if (event.GetEventObject() != this) return Tree::ProcessEvent(event);
        if (auto treeEvent = wxDynamicCast(&event, wxTreeEvent)) return processItemEvent(*treeEvent);
        if (wxDynamicCast(&event, wxMouseEvent)) return processMouseEvent(event);
        Hold hold(this);
        return Tree::ProcessEvent(event);
    }

private:
    bool isHiddenRoot(wxTreeItemId item) const { return this->HasFlag(wxTR_HIDE_ROOT) && item == this->GetRootItem(); }

    void stopEditTimer() {
        if (this->m_renameTimer) this->m_renameTimer->Stop();
    }

    // wx would send these from a half deleted tree, through which even a change of focus walks.
    void announceDeletion(wxTreeItemId item) {
        wxTreeEvent event(wxEVT_TREE_DELETE_ITEM, this, item);
        this->ProcessWindowEvent(event);
    }

    template <class Free>
    void whileFreeing(Free free) {
        isFreeing_ = true;
        wxON_BLOCK_EXIT_SET(isFreeing_, false);
        free();
        // An empty tree ignores the mouse, and so would never let go of it.
        if (this->IsEmpty()) cancelDrag();
    }

    void cancelDrag() {
        if (!std::exchange(this->m_isDragging, false)) return;
        if (this->HasCapture()) this->ReleaseMouse();
        this->m_dropTarget = this->m_dndEffectItem = nullptr;
        this->m_dndEffect = Tree::NoEffect;
        this->SetCursor(this->m_oldCursor);
        if (auto selected = std::exchange(this->m_oldSelection, nullptr)) {
            wxEventBlocker quiet(this);
            SelectItem(selected);
        }
        this->Refresh();
    }

    bool processMouseEvent(wxEvent& event) {
        Hold hold(this);
        if (!this->HasCapture()) cancelDrag();
        bool outer = std::exchange(isRightClickUnhandled_, false);
        bool handled = Tree::ProcessEvent(event);
        if (!std::exchange(isRightClickUnhandled_, outer)) return handled;
        event.Skip();
        return false;
    }

    bool processItemEvent(wxTreeEvent& event) {
        wxEventType type = event.GetEventType();
        wxTreeItemId item = event.GetItem();
        if (type == wxEVT_TREE_DELETE_ITEM && isFreeing_) {
            forgetItem(this, item);
            noteDeletion(item);
            return true;
        }
        // wx would make its next event from the item, so this one waits for that.
        if (type == wxEVT_TREE_ITEM_RIGHT_CLICK && isInOwnHandler(this, wxEVT_RIGHT_DOWN)) return true;
        if (type == wxEVT_TREE_ITEM_MENU || type == wxEVT_TREE_ITEM_ACTIVATED || type == wxEVT_TREE_END_DRAG ||
            type == wxEVT_TREE_BEGIN_DRAG || type == wxEVT_TREE_ITEM_MIDDLE_CLICK) {
            return processLastUse(event);
        }
        if (type == wxEVT_TREE_END_LABEL_EDIT) return processEndOfEdit(event);
        if (type == wxEVT_TREE_SEL_CHANGING) {
            // wx opens the item's branches next, and the click or key goes on using it after that.
            holdForCaller(item);
        } else if (type == wxEVT_TREE_SEL_CHANGED) {
            stopEditTimer();
            // The end of a drag would select that one as well.
            if (this->m_oldSelection != this->m_current) this->m_oldSelection = nullptr;
        }
        Hold hold(this, item);
        bool handled = Tree::ProcessEvent(event);
        return type == wxEVT_TREE_BEGIN_LABEL_EDIT && this->GetEditControl() ? veto(event) : handled;
    }

    static bool veto(wxTreeEvent& event) {
        event.Veto();
        return true;
    }

    bool processLastUse(wxTreeEvent& event) {
        bool isClick = event.GetEventType() == wxEVT_TREE_ITEM_MENU && isInOwnHandler(this, wxEVT_RIGHT_DOWN);
        releaseForCaller();
        Hold hold(this, event.GetItem(), false);
        if (isClick) {
            wxTreeEvent click(wxEVT_TREE_ITEM_RIGHT_CLICK, this, event.GetItem());
            click.SetPoint(event.GetPoint());
            isRightClickUnhandled_ = !Tree::ProcessEvent(click);
            if (hold.isDeleted()) return true;
        }
        bool handled = Tree::ProcessEvent(event);
        if (event.GetEventType() == wxEVT_TREE_BEGIN_DRAG && this->IsEmpty()) return veto(event);
        // wx toggles an item whose activation is not handled.
        return handled || (event.GetEventType() == wxEVT_TREE_ITEM_ACTIVATED && hold.isDeleted());
    }

    bool processEndOfEdit(wxTreeEvent& event) {
        bool outer = std::exchange(isEndingEdit, true);
        wxON_BLOCK_EXIT_SET(isEndingEdit, outer);
        // wx asks the editor for its item at each deletion.
        if (event.IsEditCancelled()) this->ResetTextControl();
        Hold hold(this, event.GetItem(), !event.IsEditCancelled());
        return Tree::ProcessEvent(event);
    }

    // Typing also finds items in closed branches, such as a placeholder that goes when its branch opens.
    bool revealFound(wxTreeItemId item) {
        Hold hold(this, item, false);
        for (wxTreeItemId closed, tried; (closed = closedAbove(item)).IsOk() && closed != tried; tried = closed) {
            Expand(closed);
            if (hold.isDeleted()) return false;
        }
        return !closedAbove(item).IsOk();
    }

    // The topmost ancestor that is not expanded.
    wxTreeItemId closedAbove(wxTreeItemId item) const {
        wxTreeItemId closed;
        while (item.IsOk() && (item = this->GetItemParent(item)).IsOk()) {
            if (!this->IsExpanded(item)) closed = item;
        }
        return closed;
    }

    bool isFreeing_ = false;
    bool isRightClickUnhandled_ = false;
};

}  // namespace wxosgi
