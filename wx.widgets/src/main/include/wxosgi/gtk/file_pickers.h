// The button of a file or folder picker keeps a dialog. wx gives that whichever window is active as its parent, which
// knows nothing of it, and the dialog goes on pointing at that window after it is gone.
#pragma once

#include <wx/dialog.h>
#include <wx/filepicker.h>

namespace wxosgi::port {

template <class Button>
void detachChooserOf(wxControl* control) {
    struct Access : Button {
        using Button::m_dialog;
    };
    auto button = dynamic_cast<Button*>(control);
    wxDialog* dialog = button ? button->*&Access::m_dialog : nullptr;
    if (dialog && dialog->GetParent()) dialog->GetParent()->RemoveChild(dialog);
}

// It ignores any other window.
inline void detachChooser(wxWindow* window) {
    if (auto picker = dynamic_cast<wxFileDirPickerCtrlBase*>(window)) {
        detachChooserOf<wxFileButton>(picker->GetPickerCtrl());
        detachChooserOf<wxDirButton>(picker->GetPickerCtrl());
    }
}

}  // namespace wxosgi::port
