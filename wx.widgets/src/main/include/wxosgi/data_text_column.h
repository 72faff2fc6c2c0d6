// A data view's column of text that also shows numbers, as the user's region writes them. wx would leave their cells
// blank.
#pragma once

#include <wx/dataview.h>

namespace wxosgi {

class TextOrNumberRenderer : public wxDataViewTextRenderer {
public:
    TextOrNumberRenderer(wxDataViewCellMode mode, int alignment)
        : wxDataViewTextRenderer(GetDefaultType(), mode, alignment) {}

    bool IsCompatibleVariantType(const wxString& type) const override {
        return type == "string" || type == "long" || type == "double";
    }
};

inline wxDataViewColumn* appendTextColumn(wxDataViewCtrl* view, const wxString& title, unsigned modelColumn,
                                          wxDataViewCellMode mode, int width, int alignment) {
    auto column = new wxDataViewColumn(title, new TextOrNumberRenderer(mode, alignment), modelColumn, width,
                                       wxALIGN_LEFT, wxDATAVIEW_COL_RESIZABLE);
    view->AppendColumn(column);
    return column;
}

}  // namespace wxosgi
