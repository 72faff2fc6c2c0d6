// Scintilla does not expect a program to act while it handles the user's input.
#pragma once

#include <wx/recguard.h>
#include <wx/stc/stc.h>
#include <wxosgi/binding.h>
#include <wxosgi/line_moves.h>

namespace wxosgi {

// A second request can come while the first waits for the clipboard or a handler, and would delete that one's menu.
template <class Editor>
struct ShowsOneMenu : Editor {
    using Editor::Editor;

    bool ProcessEvent(wxEvent& event) override {
        if (event.GetEventType() != wxEVT_CONTEXT_MENU) return Editor::ProcessEvent(event);
        wxRecursionGuard guard(menus);
        return guard.IsInside() || Editor::ProcessEvent(event);
    }

    wxRecursionGuardFlag menus = 0;
};

// Scintilla binds and unbinds its idle handler, which leaves gaps that wx closes after an event. It asserts if an
// event inside that one has closed them first, and the editor sends many such.
template <class Editor>
struct ClosesGapsFirst : Editor {
    using Editor::Editor;

    bool ProcessEvent(wxEvent& event) override {
        wxCommandEvent nothing;
        if (this->m_dynamicEvents) this->SearchDynamicEventTable(nothing);
        return Editor::ProcessEvent(event);
    }
};

// A click or a drag ends with positions from its start, when the text may have been longer.
template <class Editor>
struct SelectsWithinText : Editor {
    using Editor::Editor;

    bool ProcessEvent(wxEvent& event) override {
        bool handled = Editor::ProcessEvent(event);
        wxEventType type = event.GetEventType();
        bool selects = type == wxEVT_LEFT_DOWN || type == wxEVT_LEFT_DCLICK || type == wxEVT_LEFT_UP ||
                       (type == wxEVT_MOTION && static_cast<wxMouseEvent&>(event).LeftIsDown());
        if (selects && selectsBeyondText()) this->SetEmptySelection(this->GetLength());
        return handled;
    }

    bool selectsBeyondText() const {
        for (int i = 0; i < this->GetSelections(); i++) {
            if (this->GetSelectionNEnd(i) > this->GetLength()) return true;
        }
        return false;
    }
};

// What the spec keeps of an editor between calls.
struct EditorMemory {
    // The length of the text when the collection of undo was last switched.
    int lengthWithUndo = 0;
};

template <class Editor>
struct WithMemory : Editor, EditorMemory {
    using Editor::Editor;
};

template <class Editor>
struct GuardOf<Editor, std::enable_if_t<std::is_base_of_v<wxStyledTextCtrl, Editor>>> {
    using Type = SelectsWithinText<ShowsOneMenu<ClosesGapsFirst<MovesOneRange<WithMemory<Editor>>>>>;
};

}  // namespace wxosgi
