// Takes the place of wx's editor of a list's labels, which is deleted in the middle of its own events, and writes to
// whichever row has come to have its index.
#pragma once

#include <wx/app.h>
#include <wx/textctrl.h>
#include <wxosgi/gtk/list_rows.h>

#include <vector>

namespace wxosgi {

class LabelEditor final : public wxTextCtrl {
public:
    // The open one, and those whose end is being reported.
    static std::vector<LabelEditor*> allOf(const wxListCtrl* list) {
        std::vector<LabelEditor*> editors;
        for (wxWindow* child : rowsWindowOf(list)->GetChildren()) {
            if (auto editor = dynamic_cast<LabelEditor*>(child); editor && editor->row >= 0) editors.push_back(editor);
        }
        return editors;
    }

    static LabelEditor* openIn(const wxListCtrl* list) {
        for (LabelEditor* editor : allOf(list)) {
            if (!editor->isEnding_) return editor;
        }
        return nullptr;
    }

    static void open(wxListCtrl* list, long row) {
        if (LabelEditor* before = openIn(list)) {
            if (before->row == row) return;
            before->end(true);
        }
        if (row >= list->GetItemCount()) return;
        RowEvent event(wxEVT_LIST_BEGIN_LABEL_EDIT, list, row);
        list->ProcessWindowEvent(event);
        if (event.IsAllowed() && !openIn(list) && !list->IsBeingDeleted() && row < list->GetItemCount()) {
            (new LabelEditor(list, row, list->GetItemText(row)))->SetFocus();
        }
    }

    void end(bool accept) {
        if (std::exchange(isEnding_, true) || IsBeingDeleted()) return;
        if (row >= 0 && report(accept) && accept && row >= 0) setLabel(list_, row, GetValue());
        row = -1;
        if (HasFocus()) list_->SetFocus();
        Hide();
        wxTheApp->ScheduleForDestruction(this);
    }

    // Covers the label, and grows with the text.
    void place() {
        wxRect label;
        if (list_->InReportView() && list_->GetColumnCount() > 0) {
            list_->GetSubItemRect(row, 0, label, wxLIST_RECT_LABEL);
        } else {
            list_->GetItemRect(row, label);
        }
        label.Offset(-GetParent()->GetPosition());
        wxSize size = GetSizeFromText(GetValue() + "M");
        size.x = std::max(label.width, std::min(size.x, GetParent()->GetClientSize().x - label.x));
        int lineHeight = list_->HasFlag(wxLC_ICON | wxLC_SMALL_ICON) ? GetCharHeight() : label.height;
        SetSize(label.x, label.GetBottom() - (lineHeight + size.y) / 2, size.x, size.y, wxSIZE_ALLOW_MINUS_ONE);
    }

    // -1 once the row has gone or the edit is over.
    long row;

private:
    LabelEditor(wxListCtrl* list, long row, const wxString& text)
        : wxTextCtrl(rowsWindowOf(list), wxID_ANY, text), row(row), list_(list) {
        place();
        SelectAll();
        Bind(wxEVT_CHAR_HOOK, [this](wxKeyEvent& key) {
            bool accepts = key.GetKeyCode() == WXK_RETURN || key.GetKeyCode() == WXK_NUMPAD_ENTER;
            accepts || key.GetKeyCode() == WXK_ESCAPE ? end(accepts) : key.Skip();
        });
        Bind(wxEVT_TEXT, [this](wxCommandEvent& change) {
            change.Skip();
            if (!isEnding_) place();
        });
        Bind(wxEVT_KILL_FOCUS, [this](wxFocusEvent& loss) {
            loss.Skip();
            end(true);
        });
    }

    bool report(bool accept) {
        RowEvent event(wxEVT_LIST_END_LABEL_EDIT, list_, row);
        event.SetEditCanceled(!accept);
        if (accept) event.m_item.SetText(GetValue());
        list_->ProcessWindowEvent(event);
        return event.IsAllowed();
    }

    wxListCtrl* list_;
    bool isEnding_ = false;
};

}  // namespace wxosgi
