// A grid shows and edits numbers with the decimal separator of the user's region. Its table belongs to the program, and
// has a point in every region, where wx would store what was typed.
#pragma once

#include <wx/grid.h>
#include <wx/numformatter.h>
#include <wx/textctrl.h>

#include <utility>

namespace wxosgi {

class PointStoringEditor : public wxGridCellFloatEditor {
public:
    wxGridCellEditor* Clone() const override { return new PointStoringEditor(*this); }

    bool EndEdit(int row, int column, const wxGrid* grid, const wxString& before, wxString* after) override {
        bool changed = wxGridCellFloatEditor::EndEdit(row, column, grid, before, after);
        if (changed && after) *after = withPoint(*after);
        return changed;
    }

    void ApplyEdit(int row, int column, wxGrid* grid) override {
        wxGridTableBase* table = grid->GetTable();
        if (table->CanSetValueAs(row, column, wxGRID_VALUE_FLOAT)) {
            return wxGridCellFloatEditor::ApplyEdit(row, column, grid);
        }
        table->SetValue(row, column, withPoint(Text()->GetValue()));
    }

private:
    static wxString withPoint(wxString number) {
        number.Replace(wxString(wxNumberFormatter::GetDecimalSeparator()), ".");
        return number;
    }
};

template <class Grid>
class StoresPoints : public Grid {
public:
    using Grid::Grid;

    wxGridCellEditor* GetDefaultEditorForType(const wxString& type) const override {
        registerEditor();
        return Grid::GetDefaultEditorForType(type);
    }

    wxGridCellRenderer* GetDefaultRendererForType(const wxString& type) const override {
        registerEditor();
        return Grid::GetDefaultRendererForType(type);
    }

private:
    // Not in the constructor, since a grid of XRC has no types until it is created.
    void registerEditor() const {
        if (std::exchange(isRegistered_, true)) return;
        const_cast<StoresPoints*>(this)->RegisterDataType(wxGRID_VALUE_FLOAT, new wxGridCellFloatRenderer,
                                                          new PointStoringEditor);
    }

    mutable bool isRegistered_ = false;
};

}  // namespace wxosgi
