// What the specs of ready-made dialogs share.
#pragma once

#include <wx/dialog.h>
#include <wxosgi/binding.h>
#include <wxosgi/windows.h>

using wxosgi::checkedOwner;

// wx does not list GTK's own dialogs among the top-level windows, nor among the children of the parent that they point
// at. So they could outlive that, and nothing could find them.
template <class Dialog>
Dialog* enlisted(Dialog* dialog, const wxString& title) {
    if (!wxTopLevelWindows.Find(dialog)) wxTopLevelWindows.Append(dialog);
    wxWindow* parent = dialog->GetParent();
    if (parent && !parent->GetChildren().Find(dialog)) parent->wxWindowBase::AddChild(dialog);
    if (!title.empty()) dialog->SetTitle(title);
    return dialog;
}

inline std::optional<wxString> unlessEmpty(const wxString& text) {
    return text.empty() ? std::nullopt : std::optional(text);
}
