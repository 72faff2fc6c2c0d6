// wx's books send events when they are halfway through a change, and some lose track of the page that they show.
#pragma once

#include <wx/aui/auibook.h>
#include <wx/choicebk.h>
#include <wx/listbook.h>
#include <wx/notebook.h>
#include <wx/recguard.h>
#include <wx/simplebook.h>
#include <wx/treebook.h>
#include <wxosgi/binding.h>
#include <wxosgi/control_port.h>
#include <wxosgi/guarded_tabs.h>

namespace wxosgi {

inline bool isPageChanging(wxEventType type) {
    return type == wxEVT_NOTEBOOK_PAGE_CHANGING || type == wxEVT_LISTBOOK_PAGE_CHANGING ||
           type == wxEVT_CHOICEBOOK_PAGE_CHANGING || type == wxEVT_TREEBOOK_PAGE_CHANGING ||
           type == wxEVT_AUINOTEBOOK_PAGE_CHANGING;
}

inline bool isPageChanged(wxEventType type) {
    return type == wxEVT_NOTEBOOK_PAGE_CHANGED || type == wxEVT_LISTBOOK_PAGE_CHANGED ||
           type == wxEVT_CHOICEBOOK_PAGE_CHANGED || type == wxEVT_TREEBOOK_PAGE_CHANGED ||
           type == wxEVT_AUINOTEBOOK_PAGE_CHANGED;
}

// A book that has pages shows one, and says which only when it has counted them again.
template <class Book>
struct KeepsAPage : Book {
    using Book::Book;

    bool RemovePage(std::size_t index) override {
        bool removed = removeAndHoldEvent(index);
        if (auto changed = std::move(held)) this->GetEventHandler()->SafelyProcessEvent(*changed);
        return removed;
    }

    bool removeAndHoldEvent(std::size_t index) {
        // The end of a page gets here with no call of the book on the stack.
        static constexpr Allowance kAllowance{Effect::Sets, ""};
        Activation running(Activation::Kind::Call, static_cast<wxObject*>(this), "removePage", &kAllowance);
        wxRecursionGuard removing(removals);
        return Book::RemovePage(index);
    }

    // An EventHold would not see the second of the two events, since wx uses one object for both.
    bool TryBefore(wxEvent& event) override {
        wxEventType type = event.GetEventType();
        if (event.GetEventObject() != this || &event == notice) return Book::TryBefore(event);
        if (removals && isPageChanged(type)) {
            held.reset(event.Clone());
        } else if (isPageChanging(type) && static_cast<wxBookCtrlEvent&>(event).GetOldSelection() == wxNOT_FOUND) {
            tellWithoutAsking(event);
        } else {
            return Book::TryBefore(event);
        }
        return true;
    }

    // With no page to stay on, the handlers get a copy of the event, whose veto wx does not see.
    void tellWithoutAsking(const wxEvent& event) {
        std::unique_ptr<wxEvent> copy(event.Clone());
        const wxEvent* outer = std::exchange(notice, copy.get());
        this->GetEventHandler()->SafelyProcessEvent(*copy);
        notice = outer;
    }

    wxRecursionGuardFlag removals = 0;
    std::unique_ptr<wxEvent> held;
    const wxEvent* notice = nullptr;
};

// GTK turns the page in spite of a veto, which wx undoes only at the user's next move. wx also goes on with the index
// after the handlers have run.
template <class Book>
struct AsksBeforeTurning : Book {
    using Book::Book;

    int SetSelection(std::size_t index) override {
        int old = this->GetSelection();
        bool turns = index < this->GetPageCount() && int(index) != old && port::canTurnTo(this->GetPage(index));
        if (!turns) return this->ChangeSelection(index);
        if (this->SendPageChangingEvent(index)) {
            this->ChangeSelection(index);
            this->SendPageChangedEvent(old, index);
        }
        return old;
    }
};

template <class Book>
struct EndsInOrder : Book {
    using Book::Book;

    ~EndsInOrder() override { port::prepareToDelete(this); }
};

// For the books that show and hide their pages themselves.
template <class Book>
struct ShowsOnePage : Book {
    using Book::Book;

    int SetSelection(std::size_t index) override { return showAfterTurn(Book::SetSelection(index)); }
    int ChangeSelection(std::size_t index) override { return showAfterTurn(Book::ChangeSelection(index)); }

    // A handler of the page that was shown or hidden may have turned to yet another.
    int showAfterTurn(int oldSelection) {
        showOnlyCurrentPage();
        return oldSelection;
    }

    void showOnlyCurrentPage() {
        for (std::size_t i = 0; i < this->GetPageCount(); i++) {
            wxWindow* page = this->GetPage(i);
            if (page && page->IsShown() && page != pageToShow()) page->Hide();
        }
        if (wxWindow* page = pageToShow(); page && !page->IsShown()) {
            page->SetSize(this->GetPageRect());
            page->Show();
        }
    }

    wxWindow* pageToShow() {
        int current = this->GetSelection();
        return current >= 0 && current < int(this->GetPageCount()) ? this->TryGetNonNullPage(current) : nullptr;
    }
};

// Unlike the other books, this one does not move its selection along with the page.
template <class Book>
struct FollowsItsPage : Book {
    using Book::Book;

    bool InsertPage(std::size_t index, wxWindow* page, const wxString& text, bool select, int image) override {
        wxWindow* current = this->GetCurrentPage();
        if (!current) return Book::InsertPage(index, page, text, select, image);
        if (!Book::InsertPage(index, page, text, false, image)) return false;
        this->m_selection = this->FindPage(current);
        if (select) this->SetSelection(index);
        return true;
    }
};

template <class Book>
struct EndsSubPagesLater : Book {
    using Book::Book;

    // wx would delete the pages under it at once, even one whose handler is running.
    bool RemovePage(std::size_t index) override {
        if (index >= this->GetPageCount()) return false;
        std::vector<wxWindowRef> subPages;
        for (std::size_t i = index + 1; i < this->GetPageCount() && this->GetPageParent(i) >= int(index); i++) {
            if (wxWindow* page = std::exchange(this->m_pages[i], nullptr)) subPages.emplace_back(page);
        }
        Book::RemovePage(index);
        for (wxWindowRef& page : subPages) {
            if (page) runtime->destroyWindow(page);
        }
        // A heading shows the first page under it, which may have been this one.
        this->showOnlyCurrentPage();
        return true;
    }

    bool InsertPage(std::size_t index, wxWindow* page, const wxString& text, bool select, int image) override {
        return showAfter(Book::InsertPage(index, page, text, select, image));
    }

    bool InsertSubPage(std::size_t parent, wxWindow* page, const wxString& text, bool select, int image) override {
        return showAfter(Book::InsertSubPage(parent, page, text, select, image));
    }

    bool AddSubPage(wxWindow* page, const wxString& text, bool select, int image) override {
        return showAfter(Book::AddSubPage(page, text, select, image));
    }

    bool showAfter(bool inserted) {
        if (!this->GetCurrentPage()) this->showOnlyCurrentPage();
        return inserted;
    }
};

template <class Book>
struct GuardOf<Book, std::enable_if_t<std::is_base_of_v<wxNotebook, Book>>> {
    using Type = KeepsAPage<AsksBeforeTurning<EndsInOrder<Book>>>;
};

template <class Book>
struct GuardOf<Book, std::enable_if_t<std::is_base_of_v<wxListbook, Book> || std::is_base_of_v<wxChoicebook, Book>>> {
    using Type = KeepsAPage<ShowsOnePage<Book>>;
};

template <class Book>
struct GuardOf<Book, std::enable_if_t<std::is_base_of_v<wxSimplebook, Book>>> {
    using Type = KeepsAPage<FollowsItsPage<ShowsOnePage<Book>>>;
};

template <class Book>
struct GuardOf<Book, std::enable_if_t<std::is_base_of_v<wxTreebook, Book>>> {
    using Type = KeepsAPage<EndsSubPagesLater<ShowsOnePage<Book>>>;
};

template <class Book>
struct GuardOf<Book, std::enable_if_t<std::is_base_of_v<wxAuiNotebook, Book>>> {
    using Type = KeepsAPage<KeepsItsTabs<Book>>;
};

}  // namespace wxosgi
