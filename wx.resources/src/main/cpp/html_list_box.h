// An HTML list box whose items have the limits of a page.
#pragma once

#include <wx/dcclient.h>
#include <wx/htmllbox.h>
#include <wxosgi/html_parser.h>

namespace wxosgi {

// wx keeps the parser private, and an explicit instantiation may name it.
wxHtmlWinParser*& parserOf(wxHtmlListBox& box);

template <auto parser>
struct ParserAccess {
    friend wxHtmlWinParser*& parserOf(wxHtmlListBox& box) { return box.*parser; }
};
template struct ParserAccess<&wxHtmlListBox::m_htmlParser>;

struct LimitedHtmlListBox : wxSimpleHtmlListBox {
    // wx measures an item before all else, and would make its own parser then. It deletes the parser and its DC.
    wxCoord OnMeasureItem(std::size_t item) const override {
        auto box = const_cast<LimitedHtmlListBox*>(this);
        if (wxHtmlWinParser*& parser = parserOf(*box); !parser) {
            parser = new LimitedHtmlParser(box, HtmlBudget::kStepsOfAnItem);
            parser->SetDC(new wxClientDC(box));
            parser->SetFS(&box->GetFileSystem());
            parser->SetStandardFonts();
        }
        return wxSimpleHtmlListBox::OnMeasureItem(item);
    }
};

}  // namespace wxosgi
