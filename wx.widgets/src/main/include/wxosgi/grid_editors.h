// wx trusts a grid's editors in ways that do not hold.
#pragma once

#include <wx/grid.h>
#include <wx/scopeguard.h>
#include <wxosgi/running_code.h>

#include <vector>

namespace wxosgi {

// For a type such as "double:6,2" wx copies the editor of "double" along with its control, and both would delete that.
template <class Grid>
struct SharesNoControl : Grid {
    using Grid::Grid;

    wxGridCellEditor* GetDefaultEditorForType(const wxString& type) const override {
        wxGridCellEditor* editor = Grid::GetDefaultEditorForType(type);
        if (editor && editor->GetWindow() && type.Contains(":")) {
            wxGridCellEditorPtr original(Grid::GetDefaultEditorForType(type.BeforeFirst(':')));
            if (original && original->GetWindow() == editor->GetWindow()) editor->SetWindow(nullptr);
        }
        return editor;
    }

    // Asking for the renderer makes the copy too.
    wxGridCellRenderer* GetDefaultRendererForType(const wxString& type) const override {
        wxGridCellRenderer* renderer = Grid::GetDefaultRendererForType(type);
        if (renderer && type.Contains(":")) wxGridCellEditorPtr separated(GetDefaultEditorForType(type));
        return renderer;
    }
};

// For Home and End in an editor that is partly out of sight, wx scrolls, and divides by the step even if that is zero.
template <class Grid>
struct EditsWithoutScrolling : Grid {
    using Grid::Grid;

    bool ProcessEvent(wxEvent& event) override {
        if (event.GetEventType() == wxEVT_GRID_EDITOR_CREATED && event.GetEventObject() == this) {
            if (auto created = wxDynamicCast(&event, wxGridEditorCreatedEvent); created && created->GetWindow()) {
                created->GetWindow()->GetEventHandler()->Bind(wxEVT_CHAR, &EditsWithoutScrolling::disguiseKey, this);
            }
        }
        return Grid::ProcessEvent(event);
    }

private:
    // The editor's control does the same for the keys of the number pad, and wx ignores those.
    void disguiseKey(wxKeyEvent& key) {
        key.Skip();
        if (this->GetScrollLineX() != 0) return;
        if (key.m_keyCode == WXK_HOME) key.m_keyCode = WXK_NUMPAD_HOME;
        if (key.m_keyCode == WXK_END) key.m_keyCode = WXK_NUMPAD_END;
    }
};

class GridEditing {
public:
    virtual ~GridEditing() = default;

    // Throws if wx is halfway through opening or closing an editor, which needs the cursor and the editors to stay.
    virtual void requireSteadyEditor() const = 0;
    // Saves and ends the edit, if there is one. Its handlers may reshape the grid.
    virtual void closeEditor() = 0;
    virtual bool isEditing() const = 0;
    virtual void saveEdit() = 0;
};

// wx never remembers which editor is open, or for which cell. At each step it looks up that of the cell at the cursor.
template <class Grid>
class KeepsItsEditor : public Grid, public GridEditing {
public:
    template <class... Arguments>
    explicit KeepsItsEditor(Arguments... arguments) : Grid(arguments...) {
        // wx looks the editor up before it opens it, and gives the key to that one afterwards.
        this->Bind(wxEVT_CHAR, [this](wxKeyEvent& key) {
            key.Skip();
            if (!isEditing() && this->CanEnableCellControl()) pinEditor();
        });
    }

    // wx's own destructor would no longer find the editor that is open.
    ~KeepsItsEditor() override { discardEdit(); }

    void requireSteadyEditor() const override {
        if (isClosing_) runtime->refuse(wxEVT_GRID_EDITOR_HIDDEN);
        // The editor takes the focus as it opens, and wx then passes it the click or the key.
        auto movesFocus = [](const Activation& running) { return running.isUpcall() && isFocusEvent(running.type); };
        if (const Activation* focusing = findActivation(movesFocus)) {
            wxWindow* focus = this->m_cellEditCtrlEnabled ? wxWindow::FindFocus() : nullptr;
            bool isInEditor = focus && focus != this && focus->GetParent() != this && this->IsDescendant(focus);
            if (isInEditor || (hasJustOpened_ && isHandlingInput())) runtime->refuse(focusing->type);
        }
        // Of a table's overrides, only those that write are marked as allowing more.
        auto readsTable = [this](const Activation& running) {
            return running.kind == Activation::Kind::Override && running.object == this->m_table && !running.allowance;
        };
        if (!used_.empty() && findActivation(readsTable)) runtime->refuse(wxEVT_NULL);
    }

    void closeEditor() override {
        if (this->IsCellEditControlShown()) this->DisableCellEditControl();
        // A handler has opened it again.
        if (this->IsCellEditControlShown()) discardEdit();
    }

    bool isEditing() const override { return this->m_cellEditCtrlEnabled || hasUnsavedText_; }

    void saveEdit() override {
        if (!hasUnsavedText_) return this->SaveEditControlValue();
        this->m_cellEditCtrlEnabled = true;
        wxON_BLOCK_EXIT_SET(this->m_cellEditCtrlEnabled, false);
        this->SaveEditControlValue();
    }

    // A cell's editor follows from the table's type name, which can change in mid-edit.
    wxGridCellEditor* GetDefaultEditorForCell(int row, int column) const override {
        if (row < 0 || pinnedCell_ != wxGridCellCoords(row, column)) {
            return Grid::GetDefaultEditorForCell(row, column);
        }
        used_.back()->IncRef();
        return used_.back().get();
    }

    void Fit() override {
        closeEditor();
        Grid::Fit();
    }

    bool ProcessEvent(wxEvent& event) override {
        if (event.GetEventObject() != this) return Grid::ProcessEvent(event);
        if (event.GetEventType() == wxEVT_IDLE) {
            hasJustOpened_ &= isHandlingInput();
            releaseEditors();
        }
        auto cellEvent = wxDynamicCast(&event, wxGridEvent);
        return cellEvent ? processCellEvent(*cellEvent) : Grid::ProcessEvent(event);
    }

protected:
    bool exists(const wxGridCellCoords& cell) const {
        return cell.GetRow() >= 0 && cell.GetRow() < this->m_numRows && cell.GetCol() >= 0 &&
               cell.GetCol() < this->m_numCols;
    }

    void discardEdit() {
        if (!this->m_cellEditCtrlEnabled) return;
        bool outer = std::exchange(isClosing_, true);
        wxON_BLOCK_EXIT_SET(isClosing_, outer);
        this->HideCellEditControl();
        this->m_cellEditCtrlEnabled = false;
    }

    // Rows or columns have come or gone, and the cursor is where it belongs now.
    void noteReshaping() {
        isChangeReversible_ = false;
        pinnedCell_ = isEditing() && !used_.empty() ? this->m_currentCellCoords : wxGridNoCellCoords;
    }

    // While set, nobody hears of moves of the cursor.
    bool isQuiet = false;

private:
    bool processCellEvent(wxGridEvent& event) {
        wxEventType type = event.GetEventType();
        if (type == wxEVT_GRID_SELECT_CELL) return processCursorMove(event);
        if (type == wxEVT_GRID_EDITOR_SHOWN) return processOpening(event);
        if (type == wxEVT_GRID_EDITOR_HIDDEN) return processClosing(event);
        // A click ends the edit first, whose handlers may delete the cell that was clicked.
        if (event.GetRow() >= this->m_numRows || event.GetCol() >= this->m_numCols) return false;
        bool handled = Grid::ProcessEvent(event);
        if (type == wxEVT_GRID_CELL_CHANGING) isChangeReversible_ = true;
        // wx would put the old text into whichever cell has come to be in that place.
        if (type == wxEVT_GRID_CELL_CHANGED && !isChangeReversible_) event.Allow();
        return handled;
    }

    static bool veto(wxGridEvent& event) {
        event.Veto();
        return true;
    }

    bool processCursorMove(wxGridEvent& event) {
        if (isQuiet || isClosing_ || !exists({event.GetRow(), event.GetCol()})) return veto(event);
        bool handled = Grid::ProcessEvent(event);
        // wx checks next that the cell still exists, but would end the edit only after that.
        if (event.IsAllowed()) closeEditor();
        return handled;
    }

    bool processOpening(wxGridEvent& event) {
        if (isClosing_) return veto(event);
        hasJustOpened_ = true;
        if (std::exchange(isReopening_, false)) return false;
        if (pinnedCell_ != this->m_currentCellCoords) pinEditor();
        wxGridCellEditorPtr expected(this->GetCellEditor(event.GetRow(), event.GetCol()));
        bool handled = Grid::ProcessEvent(event);
        if (!event.IsAllowed() || this->m_cellEditCtrlEnabled || !this->CanEnableCellControl()) return veto(event);
        // wx would do this only after choosing the editor.
        wxGridCellCoords& cursor = this->m_currentCellCoords;
        int rows, columns;
        if (this->GetCellSize(cursor.GetRow(), cursor.GetCol(), &rows, &columns) == wxGrid::CellSpan_Inside) {
            cursor.Set(cursor.GetRow() + rows, cursor.GetCol() + columns);
        }
        pinEditor();
        if (used_.back().get() == expected.get()) return handled;
        // The caller may go on to use the editor that it expected, which has no control yet.
        isReopening_ = this->CanEnableCellControl();
        if (isReopening_) this->EnableCellEditControl();
        return veto(event);
    }

    bool processClosing(wxGridEvent& event) {
        if (!this->m_cellEditCtrlEnabled) return Grid::ProcessEvent(event);
        // Otherwise all that ends an edit would end this one again.
        this->m_cellEditCtrlEnabled = false;
        bool wasClosing = std::exchange(isClosing_, true), hadText = std::exchange(hasUnsavedText_, true);
        wxON_BLOCK_EXIT_SET(isClosing_, wasClosing);
        wxON_BLOCK_EXIT_SET(hasUnsavedText_, hadText);
        bool handled = Grid::ProcessEvent(event);
        // The handlers of the focus run now, and not between the hiding and the saving.
        wxWindow* control = used_.back()->GetWindow();
        if (control && control->IsDescendant(wxWindow::FindFocus())) {
            reinterpret_cast<wxWindow*>(this->CellToGridWindow(this->m_currentCellCoords))->SetFocus();
        }
        return handled;
    }

    // Those that open an editor.
    bool isHandlingInput() const {
        const wxObject* self = this;
        return findActivation([=](const Activation& running) {
            bool opens = running.type == wxEVT_LEFT_UP || running.type == wxEVT_CHAR;
            return opens && running.kind == Activation::Kind::Handler && running.owner == self;
        });
    }

    void pinEditor() {
        wxGridCellCoords cell = this->m_currentCellCoords;
        wxGridCellEditorPtr editor(this->GetCellEditor(cell.GetRow(), cell.GetCol()));
        if (used_.empty() || used_.back().get() != editor.get()) used_.push_back(editor);
        pinnedCell_ = cell;
    }

    void releaseEditors() {
        if (used_.empty() || isEditing()) return;
        const wxObject* self = this;
        if (findActivation([=](const Activation& running) { return running.owner == self; })) return;
        pinnedCell_ = wxGridNoCellCoords;
        std::exchange(used_, {});
    }

    // An editor ends with its column or table, which a handler of the editor's own key may delete. The last is that
    // of the pinned cell.
    std::vector<wxGridCellEditorPtr> used_;
    wxGridCellCoords pinnedCell_;
    bool hasJustOpened_ = false;
    bool isClosing_ = false;
    bool hasUnsavedText_ = false;
    bool isReopening_ = false;
    bool isChangeReversible_ = true;
};

}  // namespace wxosgi
