// Scintilla counts the bytes of UTF-8, Java counts UTF-16 units.
#pragma once

#include <wx/stc/stc.h>
#include <wxosgi/binding.h>

#include <array>
#include <string_view>

namespace wxosgi {

// The text in two pieces, since asking for it whole would move Scintilla's gap.
inline std::array<std::string_view, 2> piecesOf(const wxStyledTextCtrl* editor) {
    std::size_t length = editor->GetLength();
    std::size_t gap = std::min<std::size_t>(editor->GetGapPosition(), length);
    auto piece = [editor](std::size_t start, std::size_t size) {
        return size ? std::string_view(editor->GetRangePointer(start, size), size) : std::string_view();
    };
    return {piece(0, gap), piece(gap, length - gap)};
}

inline int unitsOfByte(unsigned char byte) {
    return ((byte & 0xC0) != 0x80) + (byte >= 0xF0);
}

// A negative position means "none" in both.
[[gnu::noinline]] inline int editorIndex(const wxStyledTextCtrl* editor, int position) {
    if (position < 0) return position;
    int index = 0;
    for (std::string_view piece : piecesOf(editor)) {
        piece = piece.substr(0, position);
        for (char byte : piece) index += unitsOfByte(byte);
        position -= piece.size();
    }
    return index;
}

[[gnu::noinline]] inline int editorPosition(const wxStyledTextCtrl* editor, int index, const char* name) {
    int position = 0, units = 0;
    for (std::string_view piece : piecesOf(editor)) {
        for (char byte : piece) {
            int more = unitsOfByte(byte);
            if (more && units == index) return position;
            if (more == 2 && units + 1 == index) fail(Fault::Argument, wxString(name) << " is inside a surrogate pair");
            units += more;
            position++;
        }
    }
    checkIndex(name, index, 0, units + 1);
    return position;
}

// For an argument to which Scintilla gives a meaning if it is -1.
inline int editorPositionOr(int meaning, const wxStyledTextCtrl* editor, int index, const char* name) {
    return index == -1 ? meaning : editorPosition(editor, index, name);
}

// For an argument that may lie outside the text, where Scintilla takes the nearest end.
inline int nearestEditorPosition(const wxStyledTextCtrl* editor, int index, const char* name) {
    // A char takes up three bytes at most.
    bool isBeyond = index > editor->GetLength() / 3 && index > editorIndex(editor, editor->GetLength());
    return isBeyond ? editor->GetLength() : editorPosition(editor, std::max(index, 0), name);
}

// The bytes that a number of Java chars take up from a position on.
inline int editorLength(const wxStyledTextCtrl* editor, int start, int length) {
    int first = editorIndex(editor, start);
    checkIndex("length", length, 0, editorIndex(editor, editor->GetLength()) - first + 1);
    return editorPosition(editor, first + length, "the end") - start;
}

}  // namespace wxosgi
