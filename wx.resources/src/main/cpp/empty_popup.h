// XRC cannot give a wxComboCtrl a popup, and wx crashes when the user opens one that has none.
#pragma once

#include <wx/combo.h>
#include <wx/panel.h>

namespace wxosgi {

class EmptyPopup : public wxPanel, public wxComboPopup {
public:
    static void giveTo(wxObject* object) {
        if (object && object->GetClassInfo() == wxCLASSINFO(wxComboCtrl)) {
            static_cast<wxComboCtrl*>(object)->SetPopupControl(new EmptyPopup);
        }
    }

private:
    bool Create(wxWindow* parent) override { return wxPanel::Create(parent); }
    wxWindow* GetControl() override { return this; }
    wxString GetStringValue() const override { return GetComboCtrl()->GetValue(); }
    wxSize GetAdjustedSize(int width, int, int) override { return {width, GetCharHeight()}; }
};

}  // namespace wxosgi
