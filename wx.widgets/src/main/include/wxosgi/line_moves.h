// To move the selected lines, Scintilla takes the selection to be one range. With a rectangle it reads past its copy of
// the text, and with several ranges it moves the text of all into one place.
#pragma once

#include <wx/stc/stc.h>

#include <set>

namespace wxosgi {

inline bool movesLines(int command) {
    return command == wxSTC_CMD_MOVESELECTEDLINESUP || command == wxSTC_CMD_MOVESELECTEDLINESDOWN;
}

// A rectangle becomes the range between its corners, and of other ranges the main one stays.
inline wxStyledTextCtrl* withOneRange(wxStyledTextCtrl* editor) {
    if (editor->GetSelections() == 1 && !editor->SelectionIsRectangle()) return editor;
    int from = editor->GetSelectionNStart(editor->GetMainSelection());
    int to = editor->GetSelectionNEnd(editor->GetMainSelection());
    for (int i = 0; editor->SelectionIsRectangle() && i < editor->GetSelections(); i++) {
        from = std::min(from, editor->GetSelectionNStart(i));
        to = std::max(to, editor->GetSelectionNEnd(i));
    }
    editor->ClearSelections();
    editor->SetSelection(from, to);
    return editor;
}

// The keys that a program has given those commands. Scintilla cannot be asked for them.
class LineMovingKeys {
public:
    virtual ~LineMovingKeys() = default;

    static void note(wxStyledTextCtrl* editor, int key, int modifiers, int command) {
        auto self = dynamic_cast<LineMovingKeys*>(editor);
        if (self) self->keys_.erase({key, modifiers});
        if (self && movesLines(command)) self->keys_.insert({key, modifiers});
    }

    static void forgetAll(wxStyledTextCtrl* editor) {
        if (auto self = dynamic_cast<LineMovingKeys*>(editor)) self->keys_.clear();
    }

protected:
    bool isAmongThem(const wxKeyEvent& event) const {
        int modifiers = (event.ShiftDown() ? wxSTC_KEYMOD_SHIFT : 0) | (event.ControlDown() ? wxSTC_KEYMOD_CTRL : 0) |
                        (event.AltDown() ? wxSTC_KEYMOD_ALT : 0);
        int key = event.GetKeyCode();
        if (!event.ControlDown()) return keys_.count({editorKey(key), modifiers});
        // wx takes a control character for its letter, and a letter of another alphabet for the Latin one on its key.
        auto isLetter = [=](auto& known) {
            return known.second == modifiers && known.first >= 'A' && known.first <= 'Z';
        };
        if (key == WXK_NONE) return std::any_of(keys_.begin(), keys_.end(), isLetter);
        return keys_.count({key <= 26 && key != WXK_BACK ? 'A' + key - 1 : editorKey(key), modifiers});
    }

private:
    static int editorKey(int key) {
        struct Name {
            int ofEditor, usual, onKeypad;
        };
        static constexpr Name names[] = {{wxSTC_KEY_UP, WXK_UP, WXK_NUMPAD_UP},
                                         {wxSTC_KEY_DOWN, WXK_DOWN, WXK_NUMPAD_DOWN},
                                         {wxSTC_KEY_LEFT, WXK_LEFT, WXK_NUMPAD_LEFT},
                                         {wxSTC_KEY_RIGHT, WXK_RIGHT, WXK_NUMPAD_RIGHT},
                                         {wxSTC_KEY_HOME, WXK_HOME, WXK_NUMPAD_HOME},
                                         {wxSTC_KEY_END, WXK_END, WXK_NUMPAD_END},
                                         {wxSTC_KEY_PRIOR, WXK_PAGEUP, WXK_NUMPAD_PAGEUP},
                                         {wxSTC_KEY_NEXT, WXK_PAGEDOWN, WXK_NUMPAD_PAGEDOWN},
                                         {wxSTC_KEY_DELETE, WXK_DELETE, WXK_NUMPAD_DELETE},
                                         {wxSTC_KEY_INSERT, WXK_INSERT, WXK_NUMPAD_INSERT},
                                         {wxSTC_KEY_ADD, WXK_ADD, WXK_NUMPAD_ADD},
                                         {wxSTC_KEY_SUBTRACT, WXK_SUBTRACT, WXK_NUMPAD_SUBTRACT},
                                         {wxSTC_KEY_DIVIDE, WXK_DIVIDE, WXK_NUMPAD_DIVIDE},
                                         {wxSTC_KEY_RETURN, WXK_RETURN, WXK_NUMPAD_ENTER},
                                         {wxSTC_KEY_ESCAPE, WXK_ESCAPE, WXK_ESCAPE},
                                         {wxSTC_KEY_MENU, WXK_MENU, WXK_MENU}};
        for (const Name& name : names) {
            if (key == name.usual || key == name.onKeypad) return name.ofEditor;
        }
        return key;
    }

    std::set<std::pair<int, int>> keys_;
};

template <class Editor>
struct MovesOneRange : Editor, LineMovingKeys {
    template <class... Arguments>
    explicit MovesOneRange(Arguments... arguments) : Editor(arguments...) {
        // The first to be bound runs last, just before Scintilla gets the key.
        this->Bind(wxEVT_KEY_DOWN, [this](wxKeyEvent& key) {
            key.Skip();
            if (isAmongThem(key)) withOneRange(this);
        });
    }
};

}  // namespace wxosgi
