// A cell's editor follows from the table's type name, which can change in mid-edit, as when the table's bundle stops.
#pragma once

#include <wx/grid.h>
#include <wxosgi/handlers.h>

namespace wxosgi {

template <class Grid>
struct KeepsItsEditor : Grid {
    using Grid::Grid;

    bool TryBefore(wxEvent& event) override {
        if (event.GetEventType() == wxEVT_GRID_EDITOR_SHOWN) {
            editor.reset(nullptr);
            cell = this->GetGridCursorCoords();
            editor.reset(GetDefaultEditorForCell(cell.GetRow(), cell.GetCol()));
        } else if (event.GetEventType() == wxEVT_IDLE && !this->IsCellEditControlEnabled() && !isHandlingAny(this)) {
            editor.reset(nullptr);
        }
        return Grid::TryBefore(event);
    }

    wxGridCellEditor* GetDefaultEditorForCell(int row, int column) const override {
        if (!editor || cell != wxGridCellCoords(row, column)) return Grid::GetDefaultEditorForCell(row, column);
        editor->IncRef();
        return editor.get();
    }

    wxGridCellCoords cell;
    wxGridCellEditorPtr editor;
};

template <class Grid>
struct GuardOf<Grid, std::enable_if_t<std::is_base_of_v<wxGrid, Grid>>> {
    using Type = KeepsItsEditor<Grid>;
};

}  // namespace wxosgi
