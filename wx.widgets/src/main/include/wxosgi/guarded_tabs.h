// An AUI notebook has a row of tabs for each part of a split. wx mixes up their indices with its own, and keeps the tab
// that the user holds after its page has gone.
#pragma once

#include <wx/aui/auibook.h>
#include <wxosgi/dock_changes.h>

namespace wxosgi {

template <class Book>
struct KeepsItsTabs : Book {
    template <class... Arguments>
    explicit KeepsItsTabs(Arguments&&... arguments) : Book(std::forward<Arguments>(arguments)...) {
        // The manager would let go of the notebook at this event, which can come in the middle of its layout. The
        // notebook's destructor sees to that anyway.
        this->m_mgr.Bind(wxEVT_DESTROY, [this](wxWindowDestroyEvent& event) {
            bool isOwn = event.GetEventObject() == this;
            if (isOwn) static_cast<wxEvtHandler*>(this)->ProcessEventLocally(event);
            event.Skip(!isOwn);
        });
    }

    bool RemovePage(std::size_t index) override {
        wxAuiTabCtrl* row;
        int tab;
        if (index >= this->GetPageCount() || !this->FindTab(this->GetPage(index), &row, &tab)) return false;
        letGoOf(row, this->GetPage(index));
        // In a row other than the current one, wx would show no page in its place, and turn the current row instead.
        if (int(index) != this->m_curPage && row->GetActivePage() == tab) {
            int last = row->GetPageCount() - 1;
            row->SetNoneActive();
            if (last > 0) row->SetActivePage(std::size_t(tab < last ? tab + 1 : tab - 1));
            row->DoShowHide();
            row->Refresh();
        }
        DockChange change(&this->m_mgr);
        return Book::RemovePage(index);
    }

    // For the close button, where wx would delete a page whose handler is running.
    bool DeletePage(std::size_t index) override {
        wxWindowRef page(this->m_tabs.GetWindowFromIdx(index));
        if (!page || !this->RemovePage(index)) return false;
        if (page) runtime->destroyWindow(page);
        return true;
    }

    void Split(std::size_t index, int direction) override {
        wxAuiTabCtrl* row;
        int tab;
        if (this->FindTab(this->GetPage(index), &row, &tab)) letGoOf(row, this->GetPage(index));
        DockChange change(&this->m_mgr);
        Book::Split(index, direction);
    }

    bool ProcessEvent(wxEvent& event) override {
        wxEventType type = event.GetEventType();
        bool isDrag = type == wxEVT_AUINOTEBOOK_DRAG_MOTION || type == wxEVT_AUINOTEBOOK_END_DRAG;
        bool isDragDone = type == wxEVT_AUINOTEBOOK_DRAG_DONE && event.GetEventObject() == this;
        if (isDragDone) adoptShownPage();
        auto row = isDrag || type == wxEVT_AUINOTEBOOK_PAGE_CHANGING
                       ? wxDynamicCast(event.GetEventObject(), wxAuiTabCtrl)
                       : nullptr;
        if (!row || row->GetParent() != this) return Book::ProcessEvent(event);
        int tab = static_cast<wxAuiNotebookEvent&>(event).GetSelection();
        if (tab < 0 || tab >= int(row->GetPageCount())) {
            this->m_mgr.HideHint();
            return true;
        }
        bool handled = Book::ProcessEvent(event);
        if (isDrag) adoptShownPage();
        return handled;
    }

    // Ends the click or drag of the page's tab. Its close button would otherwise close another page.
    void letGoOf(wxAuiTabCtrl* row, const wxWindow* page) {
        struct Access : wxAuiTabCtrl {
            using wxAuiTabCtrl::m_clickPt, wxAuiTabCtrl::m_clickTab, wxAuiTabCtrl::m_isDragging,
                wxAuiTabCtrl::m_pressedButton;
        };
        if (row->*&Access::m_clickPt == wxDefaultPosition || row->*&Access::m_clickTab != page) return;
        row->*& Access::m_clickPt = wxDefaultPosition;
        row->*& Access::m_clickTab = nullptr;
        row->*& Access::m_pressedButton = nullptr;
        if (std::exchange(row->*&Access::m_isDragging, false)) {
            row->SetCursor(wxNullCursor);
            this->m_mgr.HideHint();
        }
    }

    // A drag leaves an index into the row as the notebook's selection.
    void adoptShownPage() {
        wxAuiTabCtrl* row;
        int tab;
        if (!this->FindTab(this->m_tabs.GetWindowFromIdx(this->m_tabs.GetActivePage()), &row, &tab)) return;
        if (wxWindow* shown = row->GetWindowFromIdx(row->GetActivePage())) {
            this->m_tabs.SetActivePage(shown);
            this->m_curPage = this->m_tabs.GetIdxFromWindow(shown);
        }
    }
};

}  // namespace wxosgi
