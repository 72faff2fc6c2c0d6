// An HTML window that no page can hang.
#pragma once

#include <wx/html/htmlwin.h>
#include <wxosgi/binding.h>
#include <wxosgi/html_background.h>
#include <wxosgi/html_files.h>
#include <wxosgi/html_parser.h>

#include <tuple>
#include <utility>

namespace wxosgi {

template <class Html>
struct LimitsItsPages : Html {
    template <class... Arguments>
    explicit LimitsItsPages(Arguments... arguments) : Html(arguments...) {
        useCheckedHtmlFiles();
        delete std::exchange(this->m_Parser, new LimitedHtmlParser(this, HtmlBudget::kStepsOfAPage));
        this->m_Parser->SetFS(this->m_FS);
        this->Bind(wxEVT_ERASE_BACKGROUND, [this](wxEraseEvent& event) { eraseVisibleBackground(*this, event); });
    }
};

template <class Html>
struct GuardOf<Html, std::enable_if_t<std::is_base_of_v<wxHtmlWindow, Html>>> {
    using Type = LimitsItsPages<Html>;
};

// Where there is a caller to tell, a page that is refused gives way to the one before it.
template <class Change>
bool changePageOrFail(wxHtmlWindow& window, Change change) {
    struct Access : wxHtmlWindow {
        static auto placeOf(wxHtmlWindow& html) {
            return std::tie(html.*&Access::m_OpenedPage, html.*&Access::m_OpenedAnchor,
                            html.*&Access::m_OpenedPageTitle);
        }
    };
    wxString source = *window.GetParser()->GetSource();
    std::tuple<wxString, wxString, wxString> place = Access::placeOf(window);
    wxPoint viewStart = window.GetViewStart();
    bool changed = change();
    wxString excess = LimitedHtmlParser::excessOf(*window.GetInternalRepresentation());
    if (excess.empty()) return changed;
    window.SetPage(source);
    Access::placeOf(window) = place;
    window.Scroll(viewStart);
    fail(Fault::Argument, "html cannot be shown: " + excess);
}

}  // namespace wxosgi
