// GTK edits text of several lines through iterators, which any other change makes invalid. wx sends events, and moves
// those iterators, in the middle of such an edit.
#pragma once

#include <wx/textctrl.h>
#include <wxosgi/event_hold.h>
#include <wxosgi/gtk/objects.h>
#include <wxosgi/handlers.h>

#include <optional>

namespace wxosgi::port {

// Sends one text event when an edit is complete, and keeps the iterators of the edit valid.
class TextEdits {
public:
    static void watch(wxTextCtrl* text) {
        if (!text->IsMultiLine() || bufferOf(text)) return;
        void* buffer = findBuffer(text);
        gtk::attach(text->GetHandle(), kBuffer, buffer);
        gtk::attach(text->GetHandle(), kState, new TextEdits,
                    [](void* state) { delete static_cast<TextEdits*>(state); });
        gtk::connect(buffer, "begin-user-action", begin, text);
        gtk::connect(buffer, "end-user-action", end, text);
        gtk::connect(buffer, "insert-text", typeAtCursor, text);
        if (text->HasFlag(wxTE_AUTO_URL)) {
            gtk::connect(buffer, "delete-range", noteDeletion, text);
            gtk::connect(buffer, "delete-range", returnToDeletion, text, gtk::Order::AfterGtk);
        }
        // wx also edits on its own, as for a new font. Each step of that counts as an edit.
        for (const char* step : {"insert-text", "delete-range"}) {
            gtk::connect(buffer, step, gtk::function<void(void*)>("gtk_text_buffer_begin_user_action"), text);
            gtk::connect(buffer, step, gtk::function<void(void*)>("gtk_text_buffer_end_user_action"), text,
                         gtk::Order::AfterGtk);
        }
    }

    // Null unless the control is watched.
    static void* bufferOf(const wxWindow* text) { return gtk::attachment(text->GetHandle(), kBuffer); }

private:
    static constexpr char kBuffer[] = "wxosgi-text-buffer";
    static constexpr char kState[] = "wxosgi-text-edits";

    static TextEdits& of(wxTextCtrl* text) {
        return *static_cast<TextEdits*>(gtk::attachment(text->GetHandle(), kState));
    }

    // A frozen control shows an empty buffer in place of its own.
    static void* findBuffer(wxTextCtrl* text) {
        static auto bufferOfView = gtk::function<void*(void*)>("gtk_text_view_get_buffer");
        if (!text->IsFrozen()) return bufferOfView(text->GetConnectWidget());
        text->Thaw();
        void* buffer = findBuffer(text);
        text->Freeze();
        return buffer;
    }

    static void begin(void*, wxTextCtrl* text) {
        TextEdits& edits = of(text);
        edits.hold_.emplace([&edits, text](wxEvent& event) {
            bool isChange = event.GetEventType() == wxEVT_TEXT && event.GetEventObject() == text;
            edits.hasChanged_ |= isChange;
            return isChange;
        });
    }

    static void end(void*, wxTextCtrl* text) {
        TextEdits& edits = of(text);
        edits.hold_.reset();
        if (std::exchange(edits.hasChanged_, false)) wxTextEntryBase::SendTextUpdatedEvent(text);
    }

    // wx has just sent the char event, whose handler may have changed the text.
    static void typeAtCursor(void* buffer, void* place, const char*, int, wxTextCtrl* text) {
        static auto cursorOf = gtk::function<void*(void*)>("gtk_text_buffer_get_insert");
        static auto moveToMark = gtk::function<void(void*, void*, void*)>("gtk_text_buffer_get_iter_at_mark");
        if (text->m_imKeyEvent) moveToMark(buffer, place, cursorOf(buffer));
    }

    static void noteDeletion(void*, void* start, void*, wxTextCtrl* text) {
        static auto offsetOf = gtk::function<int(void*)>("gtk_text_iter_get_offset");
        of(text).deletedAt_ = offsetOf(start);
    }

    // wx has widened the range to whole words in its search for URLs, and GTK would paste there.
    static void returnToDeletion(void* buffer, void* start, void* end, wxTextCtrl* text) {
        static auto moveToOffset = gtk::function<void(void*, void*, int)>("gtk_text_buffer_get_iter_at_offset");
        for (void* place : {start, end}) moveToOffset(buffer, place, of(text).deletedAt_);
    }

    std::optional<EventHold> hold_;
    bool hasChanged_ = false;
    int deletedAt_ = 0;
};

template <class Entry, class Change>
void editText(Entry* entry, Change change) {
    static auto begin = gtk::function<void(void*)>("gtk_text_buffer_begin_user_action");
    static auto end = gtk::function<void(void*)>("gtk_text_buffer_end_user_action");
    if (!entry->HasFlag(wxTE_MULTILINE)) return change();
    void* buffer = TextEdits::bufferOf(entry);
    // The controls that wx makes for itself are not watched.
    if (!buffer && isHandling(entry, wxEVT_TEXT)) runtime->refuse(wxEVT_TEXT);
    if (showsHint(entry)) entry->ChangeValue("");
    if (buffer) begin(buffer);
    std::unique_ptr<void, decltype(end)> action(buffer, end);
    change();
}

}  // namespace wxosgi::port
