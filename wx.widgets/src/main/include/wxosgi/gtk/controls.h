// What wxosgi/control_port.h declares, for wxGTK.
#pragma once

#include <wxosgi/gtk/file_pickers.h>
#include <wxosgi/gtk/list_selection.h>
#include <wxosgi/gtk/objects.h>
#include <wxosgi/gtk/text_completion.h>
#include <wxosgi/gtk/text_edits.h>
#include <wxosgi/gtk/text_freezing.h>

namespace wxosgi::port {

inline void mendControl(wxWindow* control) {
    if (auto text = wxDynamicCast(control, wxTextCtrl)) TextEdits::watch(text);
    if (auto list = wxDynamicCast(control, wxListBox)) watchCursor(list);
    detachChooser(control);
}

inline int positionsOfLineEnd(const wxWindow*) {
    return 1;
}

// wx would count by walking through the items.
inline int countOf(const wxChoice* choice) {
    static auto modelOf = gtk::function<void*(void*)>("gtk_combo_box_get_model");
    static auto rowsOf = gtk::function<int(void*, void*)>("gtk_tree_model_iter_n_children");
    return rowsOf(modelOf(choice->GetHandle()), nullptr);
}

// GTK clears a radio button only by selecting another of its group, so it gets one that is never shown.
inline void prepareToClear(wxRadioButton* button) {
    constexpr char kPartner[] = "wxosgi-partner";
    void* partner = gtk::attachment(button->GetHandle(), kPartner);
    if (!partner) {
        partner = gtk::function<void*(void*)>("gtk_radio_button_new_from_widget")(button->GetHandle());
        gtk::function<void*(void*)>("g_object_ref_sink")(partner);
        gtk::attach(button->GetHandle(), kPartner, partner, gtk::function<void(void*)>("g_object_unref"));
    }
    gtk::function<void(void*, int)>("gtk_toggle_button_set_active")(partner, true);
}

// GTK does not turn to a hidden page.
inline bool canTurnTo(const wxWindow* notebookPage) {
    return notebookPage->wxWindowBase::IsShown();
}

// GTK repeats a click on an arrow by a timer. If a handler hides the notebook during that click, the timer outlives it.
inline void prepareToDelete(wxNotebook* book) {
    static auto emit = gtk::function<void(void*, const char*, ...)>("g_signal_emit_by_name");
    // GTK stops when it learns that another widget has taken the input.
    if (book->GetHandle()) emit(book->GetHandle(), "grab-notify", 0);
}

}  // namespace wxosgi::port
