// wx keeps much of what it knows about a grid's rows and columns as it is when they come and go: the edited cell, the
// frozen ones, the order, the one being dragged, and a part of the selection.
#pragma once

#include <wx/generic/gridsel.h>
#include <wxosgi/grid_decimals.h>
#include <wxosgi/grid_editors.h>

#include <algorithm>
#include <functional>

namespace wxosgi {

// Rows or columns that come, or with a negative count go.
struct LineChange {
    wxGridDirection direction;
    int at;
    int count;

    // -1 for one that goes.
    int newIndex(int line) const { return line < at ? line : line + count < at ? -1 : line + count; }
};

class GridLines {
public:
    virtual ~GridLines() = default;

    // The function has to tell wx of the change, directly or through the table.
    virtual void changeLines(LineChange change, const std::function<void()>& apply) = 0;
    virtual void replaceTable(wxGridTableBase* table, wxGrid::wxGridSelectionModes mode) = 0;
    virtual bool freeze(int rows, int columns) = 0;

    // Whether the table stores labels for its columns.
    bool hasColumnLabels = false;
};

template <class Grid>
class KeepsItsLines : public Grid, public GridLines {
public:
    template <class... Arguments>
    explicit KeepsItsLines(Arguments... arguments) : Grid(arguments...) {
        this->Bind(wxEVT_KEY_DOWN, [this](wxKeyEvent& key) { key.Skip(hasShownCell() || !movesFromCursor(key)); });
    }

    // wx would release a mouse that a dialog, or the grid's own end, has taken already.
    ~KeepsItsLines() override {
        if (this->m_winCapture && !this->m_winCapture->HasCapture()) this->m_winCapture = nullptr;
    }

    void changeLines(LineChange change, const std::function<void()>& apply) override {
        bool ofRows = change.direction == wxGRID_ROW;
        wxGridCellCoords& cursor = this->m_currentCellCoords;
        auto cursorLine = [&] { return ofRows ? cursor.GetRow() : cursor.GetCol(); };
        bool losesEditor = this->m_cellEditCtrlEnabled && change.newIndex(cursorLine()) < 0;
        if (losesEditor) this->discardEdit();
        if (change.count < 0) cancelLineDrag();
        wxGridCellCoords before = cursor;
        bool movesEditor = this->m_cellEditCtrlEnabled && change.newIndex(cursorLine()) != cursorLine();
        {
            // No handler runs until all is consistent again.
            wxGridUpdateLocker batch(this);
            if (movesEditor)
                ofRows ? cursor.SetRow(cursorLine() + change.count) : cursor.SetCol(cursorLine() + change.count);
            cursor = nearestCell(cursor, this->m_numRows + (ofRows ? change.count : 0),
                                 this->m_numCols + (ofRows ? 0 : change.count));
            wxVectorGridBlockCoords selection = movedSelection(change);
            wxArrayInt order = ofRows ? wxArrayInt() : std::exchange(this->m_colAt, {});
            // wx would hide an open editor, and leave it open.
            bool isOpen = std::exchange(this->m_cellEditCtrlEnabled, false);
            apply();
            this->m_cellEditCtrlEnabled = isOpen;
            this->m_selection->GetBlocks() = selection;
            if (!order.empty()) this->SetColumnsOrder(movedOrder(order, change));
            if (!ofRows) this->m_sortCol = change.newIndex(this->m_sortCol);
            this->noteReshaping();
            movesEditor |= applyFreezing();
        }
        if (losesEditor) this->SendEvent(wxEVT_GRID_EDITOR_HIDDEN);
        if (movesEditor) this->closeEditor();
        if (cursor != before) announceCursor();
    }

    void replaceTable(wxGridTableBase* table, wxGrid::wxGridSelectionModes mode) override {
        this->discardEdit();
        cancelLineDrag();
        wxGridCellCoords before = std::exchange(this->m_currentCellCoords, wxGridNoCellCoords);
        {
            wxGridUpdateLocker batch(this);
            wxArrayInt order = std::exchange(this->m_colAt, {});
            this->noteReshaping();
            this->ClearAttrCache();
            this->isQuiet = true;
            this->SetTable(table, true, mode);
            this->isQuiet = false;
            if (order.size() == this->m_numCols) this->m_colAt = order;
            if (this->m_sortCol >= this->m_numCols) this->m_sortCol = wxNOT_FOUND;
            this->m_currentCellCoords = nearestCell(before, this->m_numRows, this->m_numCols);
            hasColumnLabels = false;
            wantedFrozen_ = {0, 0};
            applyFreezing();
            watchLabels();
        }
        if (before != wxGridNoCellCoords && before != this->m_currentCellCoords) announceCursor();
    }

    // Unlike wx, it does not ask whether they fit into the size that the grid happens to have yet.
    bool freeze(int rows, int columns) override {
        if ((rows > 0 || columns > 0) && !canFreeze(rows, columns)) return false;
        wxGridUpdateLocker batch(this);
        wantedFrozen_ = {rows, columns};
        applyFreezing();
        return true;
    }

private:
    static wxGridCellCoords nearestCell(const wxGridCellCoords& cell, int rows, int columns) {
        if (rows <= 0 || columns <= 0) return wxGridNoCellCoords;
        return {std::clamp(cell.GetRow(), 0, rows - 1), std::clamp(cell.GetCol(), 0, columns - 1)};
    }

    void announceCursor() {
        if (this->exists(this->m_currentCellCoords)) this->SendEvent(wxEVT_GRID_SELECT_CELL);
    }

    wxVectorGridBlockCoords movedSelection(LineChange change) const {
        bool ofRows = change.direction == wxGRID_ROW;
        int lines = ofRows ? this->m_numRows : this->m_numCols;
        wxGrid::wxGridSelectionModes mode = this->m_selection->GetSelectionMode();
        bool staysWhole = mode == wxGrid::wxGridSelectRowsOrColumns ||
                          mode == (ofRows ? wxGrid::wxGridSelectColumns : wxGrid::wxGridSelectRows);
        wxVectorGridBlockCoords moved;
        for (wxGridBlockCoords block : this->m_selection->GetBlocks()) {
            int first = ofRows ? block.GetTopRow() : block.GetLeftCol();
            int last = ofRows ? block.GetBottomRow() : block.GetRightCol();
            if (staysWhole && first == 0 && last == lines - 1) {
                last += change.count;
            } else {
                first = change.newIndex(first) < 0 ? change.at : change.newIndex(first);
                last = change.newIndex(last) < 0 ? change.at - 1 : change.newIndex(last);
            }
            if (first > last) continue;
            moved.push_back(ofRows ? wxGridBlockCoords(first, block.GetLeftCol(), last, block.GetRightCol())
                                   : wxGridBlockCoords(block.GetTopRow(), first, block.GetBottomRow(), last));
        }
        return moved;
    }

    // New columns appear at the position that is their index.
    static wxArrayInt movedOrder(const wxArrayInt& order, LineChange change) {
        wxArrayInt moved;
        for (int column : order) {
            if (change.newIndex(column) >= 0) moved.push_back(change.newIndex(column));
        }
        if (change.count > 0) moved.insert(moved.begin() + change.at, change.count, 0);
        for (int column = change.at; column < change.at + change.count; column++) moved[column] = column;
        return moved;
    }

    void cancelLineDrag() {
        auto mode = this->m_cursorMode;
        if (mode == Grid::WXGRID_CURSOR_SELECT_CELL || mode == Grid::WXGRID_CURSOR_SELECT_ROW ||
            mode == Grid::WXGRID_CURSOR_SELECT_COL) {
            return;
        }
        if (this->m_winCapture) {
            if (this->m_winCapture->HasCapture()) this->m_winCapture->ReleaseMouse();
            this->CancelMouseCapture();
            this->m_cancelledDragging = wxGetMouseState().LeftIsDown();
        }
        this->m_cursorMode = Grid::WXGRID_CURSOR_SELECT_CELL;
        this->m_dragRowOrCol = -1;
    }

    // wx looks for a cell to move to until it has left the grid.
    bool hasShownCell() const {
        return this->exists(this->m_currentCellCoords) && this->GetRowBottom(this->m_numRows - 1) > 0 &&
               this->GetColRight(this->GetColAt(this->m_numCols - 1)) > 0;
    }

    static bool movesFromCursor(const wxKeyEvent& key) {
        return key.GetKeyCode() == WXK_SPACE || key.IsKeyInCategory(WXK_CATEGORY_NAVIGATION);
    }

    // wx would end the edit only once it has chosen the row or column to resize.
    void watchLabels() {
        for (wxWindow* labels : {this->GetGridRowLabelWindow(), this->m_colLabelWin, frozenWindow(kRowLabels),
                                 frozenWindow(kColumnLabels)}) {
            if (!labels) continue;
            labels->Unbind(wxEVT_LEFT_DOWN, &KeepsItsLines::onLabelPressed, this);
            labels->Bind(wxEVT_LEFT_DOWN, &KeepsItsLines::onLabelPressed, this);
        }
    }

    void onLabelPressed(wxMouseEvent& press) {
        press.Skip();
        this->closeEditor();
    }

    bool canFreeze(int rows, int columns) const {
        // GTK makes a buffer as large as the window of the frozen cells.
        constexpr int kMaxExtent = 8192;
        if (rows >= this->m_numRows || columns >= this->m_numCols || !this->m_colAt.empty() || this->m_canDragColMove ||
            (rows > 0 && this->GetRowBottom(rows - 1) > kMaxExtent) ||
            (columns > 0 && this->GetColRight(columns - 1) > kMaxExtent)) {
            return false;
        }
        for (int row = 0; row < (columns > 0 ? this->m_numRows : rows); row++) {
            for (int column = 0; column < (row < rows ? this->m_numCols : columns); column++) {
                int height, width;
                if (this->GetCellSize(row, column, &height, &width) == wxGrid::CellSpan_Main) return false;
            }
        }
        return true;
    }

    enum FrozenWindow { kRows, kRowLabels, kColumns, kColumnLabels, kCorner, kFrozenWindows };

    // Their classes are private to wx.
    wxWindow*& frozenWindow(int which) {
        void* fields[] = {&this->m_frozenRowGridWin, &this->m_rowFrozenLabelWin, &this->m_frozenColGridWin,
                          &this->m_colFrozenLabelWin, &this->m_frozenCornerGridWin};
        return *static_cast<wxWindow**>(fields[which]);
    }

    // Freezes as many of the wanted lines as leave one to scroll, and tells whether that was a change. wx would delete
    // the windows that it no longer needs, with their editors and in the middle of their events. Here they are set
    // aside for the next time.
    bool applyFreezing() {
        bool isEmpty = this->m_numRows == 0 || this->m_numCols == 0;
        int rows = isEmpty ? 0 : std::min(wantedFrozen_.GetRow(), this->m_numRows - 1);
        int columns = isEmpty ? 0 : std::min(wantedFrozen_.GetCol(), this->m_numCols - 1);
        if (std::exchange(frozen_, {rows, columns}) == wxGridCellCoords(rows, columns)) return false;
        bool isNeeded[] = {rows > 0, rows > 0, columns > 0, columns > 0, rows > 0 && columns > 0};
        for (int which = 0; which < kFrozenWindows; which++) {
            if (isNeeded[which] != (frozenWindow(which) != nullptr)) std::swap(frozenWindow(which), spares_[which]);
        }
        // With the numbers in place, wx only makes the windows that are missing.
        this->m_numFrozenRows = rows;
        this->m_numFrozenCols = columns;
        if (!isEmpty) {
            wxArrayInt order = std::exchange(this->m_colAt, {});
            bool movable = std::exchange(this->m_canDragColMove, false);
            bool isOpen = std::exchange(this->m_cellEditCtrlEnabled, false);
            this->FreezeTo(rows, columns);
            this->m_colAt = order;
            this->m_canDragColMove = movable;
            this->m_cellEditCtrlEnabled = isOpen;
        }
        watchLabels();
        for (int which = 0; which < kFrozenWindows; which++) {
            if (frozenWindow(which)) frozenWindow(which)->Show();
            if (spares_[which] && spares_[which]->HasFocus()) this->SetFocus();
            if (spares_[which]) spares_[which]->Hide();
        }
        return true;
    }

    wxGridCellCoords wantedFrozen_{0, 0};
    wxGridCellCoords frozen_{0, 0};
    wxWindow* spares_[kFrozenWindows] = {};
};

template <class Grid>
struct GuardOf<Grid, std::enable_if_t<std::is_base_of_v<wxGrid, Grid>>> {
    using Type = KeepsItsLines<KeepsItsEditor<EditsWithoutScrolling<SharesNoControl<StoresPoints<Grid>>>>>;
};

}  // namespace wxosgi
