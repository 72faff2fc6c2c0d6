// wx's parser of HTML, which counts its work as it goes and makes a notice of a page that is too much.
#pragma once

#include <wx/dcmemory.h>
#include <wx/html/htmlwin.h>
#include <wxosgi/html_attributes.h>
#include <wxosgi/html_cells.h>
#include <wxosgi/html_markup.h>

#include <memory>
#include <set>
#include <tuple>
#include <utility>

namespace wxosgi {

class LimitedHtmlParser : public wxHtmlWinParser {
public:
    LimitedHtmlParser(wxHtmlWindowInterface* window, double steps) : wxHtmlWinParser(window), steps_(steps) {
        m_Source = new wxString;
    }

    // Why the page was refused of which this is the product, or nothing. The cell carries that, since the parser may
    // be that of another library.
    static wxString excessOf(const wxHtmlCell& product) { return product.GetId(); }

    void InitParser(const wxString& source) override {
        page_ = {source, HtmlBudget(steps_, source.length())};
        SetContainer(nullptr);
        wxHtmlWinParser::InitParser(safeMarkupOf(source, page_.budget));
        page_.root = GetContainer()->GetParent();
    }

    wxObject* GetProduct() override {
        auto product = static_cast<wxHtmlCell*>(wxHtmlWinParser::GetProduct());
        page_.cells.charge(*product, page_.budget);
        const char* excess = page_.budget.excess();
        if (!excess) return product;
        delete product;
        return makeNotice(excess);
    }

    // A window parses its source again, to append to it or to change the fonts.
    void DoneParser() override {
        wxHtmlWinParser::DoneParser();
        delete std::exchange(m_Source, new wxString(page_.source));
        page_ = {};
    }

    // wx parses the content of a <pre> as a page of its own.
    void SetSourceAndSaveState(const wxString& source) override {
        wxHtmlWinParser::SetSourceAndSaveState(safeMarkupOf(source, page_.budget));
    }

    // The system searches for each font that it has not met.
    wxFont* CreateCurrentFont() override {
        if (page_.fonts.emplace(GetFontFace(), GetFontSize(), GetFontBold(), GetFontItalic()).second) {
            page_.budget.spend(2e6, "it has too many fonts");
        }
        return wxHtmlWinParser::CreateCurrentFont();
    }

private:
    struct Page {
        wxString source{};
        HtmlBudget budget{};
        wxHtmlContainerCell* root = nullptr;
        HtmlCellMeasure cells{};
        HtmlImageSizes images{};
        std::set<std::tuple<wxString, int, int, int>> fonts{};
        // That of the innermost open table.
        HtmlGrid* grid = nullptr;
        int openTags = 0;
        double placesInGrids = 0;
        double repeatedCharacters = 0;
    };

    void AddText(const wxString& text) override {
        auto spaces = std::count_if(text.begin(), text.end(), [](wchar_t c) { return c <= ' '; });
        if (chargeCopies(spaces + 1)) wxHtmlWinParser::AddText(text);
    }

    void AddTag(const wxHtmlTag& tag) override {
        if (!admit(tag)) return StopParsing();
        wxString name = tag.GetName();
        page_.openTags++;
        if (name == "TABLE") {
            HtmlGrid grid;
            HtmlGrid* outer = std::exchange(page_.grid, &grid);
            const wxHtmlCell* table = addBlock(tag);
            page_.cells.noteTable(table, grid.rows(), grid.columns());
            page_.grid = outer;
        } else if (name == "UL" || name == "OL") {
            page_.cells.noteList(addBlock(tag));
        } else {
            wxHtmlWinParser::AddTag(tag);
        }
        page_.openTags--;
        // A cell or an item goes back to its table or list, and each block around it then closes a container too many.
        // Past the root, wx starts a new tree, and past that it crashes.
        if (wxHtmlContainerCell* current = GetContainer(); !current->GetParent() && current != page_.root) {
            page_.root->InsertCell(current);
        }
    }

    // Returns the cell of the table or list, which wx puts first in a container of its own.
    const wxHtmlCell* addBlock(const wxHtmlTag& tag) {
        const wxHtmlContainerCell* parent = GetContainer();
        const wxHtmlCell* before = parent->GetLastChild();
        wxHtmlWinParser::AddTag(tag);
        return (before ? before->GetNext() : parent->GetFirstChild())->GetFirstChild();
    }

    bool admit(const wxHtmlTag& tag) {
        HtmlBudget& budget = page_.budget;
        wxString name = tag.GetName();
        // Without an end tag, most tags hold all that follows in their parent.
        budget.require(page_.openTags <= 10'000, "more than 10,000 of its tags are open at once");
        page_.images.check(tag, budget);
        if (name == "AREA") checkCoordinates(tag, budget);
        if (name == "TR" && page_.grid) page_.grid->startRow();
        if ((name == "TD" || name == "TH") && page_.grid) {
            page_.placesInGrids += page_.grid->addCell(tag, budget);
            budget.require(page_.placesInGrids <= 4e6, "its tables have more than 4,000,000 cells");
        }
        if (name == "PRE" || name == "TITLE") chargeRereading(tag);
        return chargeCopies(1);
    }

    // wx copies the content of these tags. That of a <pre> without an end is also shown twice.
    void chargeRereading(const wxHtmlTag& tag) {
        double length = tag.GetEndIter1() - tag.GetBeginIter();
        page_.budget.require(length >= 0, "an attribute of a <pre> or <title> lacks the closing quote");
        if (tag.GetName() == "PRE" && !tag.HasEnding()) page_.repeatedCharacters += length;
        bool repeatsMoreThanThePage = page_.repeatedCharacters > page_.source.length();
        page_.budget.spend(length * (repeatsMoreThanThePage ? 10'000 : 1000),
                           "it has too many <pre> or <title> tags without an end, or in each other");
    }

    // Each word and tag gets a copy of the link and the name of the font that it is in.
    bool chargeCopies(double count) {
        double length = GetLink().GetHref().length() + GetLink().GetTarget().length() + GetFontFace().length();
        return page_.budget.spend(20 * count * length, "a link or the name of a font is too long for its text");
    }

    wxObject* makeNotice(const char* excess) {
        if (wxHtmlWindowInterface* window = GetWindowInterface()) {
            window->SetHTMLBackgroundColour(*wxWHITE);
            window->SetHTMLBackgroundImage({});
        }
        InitParser(noticeOf(excess));
        DoParsing();
        auto notice = static_cast<wxHtmlCell*>(wxHtmlWinParser::GetProduct());
        notice->SetId(excess);
        return notice;
    }

    const double steps_;
    Page page_;
};

// Why an HTML list box would refuse an item, or nothing.
inline wxString excessInHtmlItem(const wxString& html) {
    wxBitmap bitmap(1, 1);
    wxMemoryDC dc(bitmap);
    LimitedHtmlParser parser(nullptr, HtmlBudget::kStepsOfAnItem);
    parser.SetDC(&dc);
    std::unique_ptr<wxHtmlCell> product(static_cast<wxHtmlCell*>(parser.Parse(html)));
    return LimitedHtmlParser::excessOf(*product);
}

}  // namespace wxosgi
