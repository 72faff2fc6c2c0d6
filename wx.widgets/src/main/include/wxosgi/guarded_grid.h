// wx trusts a grid's editors in ways that do not hold.
#pragma once

#include <wx/grid.h>
#include <wxosgi/handlers.h>

namespace wxosgi {

// A cell's editor follows from the table's type name, which can change in mid-edit, as when the table's bundle stops.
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

template <class Grid>
struct GuardOf<Grid, std::enable_if_t<std::is_base_of_v<wxGrid, Grid>>> {
    using Type = KeepsItsEditor<SharesNoControl<Grid>>;
};

}  // namespace wxosgi
