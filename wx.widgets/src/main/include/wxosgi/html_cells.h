// Measures the tree of cells that wx has built of a page, before wx lays it out. Nothing can interrupt a layout, and it
// takes quadratic or exponential time over some trees.
#pragma once

#include <wx/html/htmlcell.h>
#include <wxosgi/html_budget.h>

#include <map>
#include <set>

namespace wxosgi {

// The steps allow for four layouts, as a window makes when it gets a page, its size and its scroll bars.
class HtmlCellMeasure {
public:
    // wx does not export the classes of these cells.
    void noteList(const wxHtmlCell* list) { lists_.insert(list); }
    void noteTable(const wxHtmlCell* table, double rows, double columns) {
        gridSteps_[table] = 20 * rows * columns + 2 * columns * columns;
    }

    void charge(wxHtmlCell& root, HtmlBudget& budget) const {
        budget.spend(10 * charge(root, 1, 0, budget).visits, "it has too many empty tables or lists in each other");
    }

private:
    // How wx's search for the last cell that is no container goes in a part of the tree, to select all or get the text.
    struct Search {
        double visits;
        bool finds;
    };

    // The cell is laid out that many times in each layout of the page.
    Search charge(wxHtmlCell& cell, double passes, int depth, HtmlBudget& budget) const {
        budget.require(depth <= 2000, "its blocks are nested more than 2,000 deep");
        if (!budget.spend(100 * passes, "it has too many lists or tables in each other")) return {0, true};
        if (cell.IsTerminalCell()) {
            // Only then do images and rules have a size, which lets a line end before them.
            cell.Layout(1);
            return {1, true};
        }
        // A list lays out its items for their least width each time, and a table its cells only the first time.
        if (lists_.count(&cell)) passes *= 2;
        if (auto grid = gridSteps_.find(&cell); grid != gridSteps_.end()) {
            budget.spend(passes++ * grid->second, "its tables have too many columns");
        }
        Search all{0, false}, last{0, false};
        double unbroken = 0;
        for (wxHtmlCell* child = cell.GetFirstChild(); child; child = child->GetNext()) {
            last = charge(*child, passes, depth + 1, budget);
            all = {all.visits + last.visits, all.finds || last.finds};
            // From each cell, wx looks ahead to the next place where a line can end.
            unbroken = child->IsTerminalCell() && !child->IsLinebreakAllowed() ? unbroken + 1 : 0;
            budget.spend(20 * unbroken * passes, "it has too many changes of style with no space between them");
        }
        // wx tries the last child, and then all of them.
        return {1 + last.visits + (last.finds ? 0 : all.visits), all.finds};
    }

    std::set<const wxHtmlCell*> lists_;
    std::map<const wxHtmlCell*, double> gridSteps_;
};

}  // namespace wxosgi
