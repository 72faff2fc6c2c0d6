// wx and GTK are careless with a data view's cell while it is being edited.
#pragma once

#include <wx/dataview.h>
#include <wxosgi/binding.h>
#include <wxosgi/gtk.h>

namespace wxosgi {

// wx deletes a data view's renderers before GTK tells them that an edit has ended.
template <class View>
struct EndsEditing : View {
    using View::View;

    ~EndsEditing() override {
        static auto areaOf = gtk::function<void*(void*)>("gtk_cell_layout_get_area");
        static auto stopEditing = gtk::function<void(void*, int)>("gtk_cell_area_stop_editing");
        this->SendDestroyEvent();
        for (unsigned column = 0; column < this->GetColumnCount(); column++) {
            stopEditing(areaOf(this->GetColumn(column)->GetGtkHandle()), true);
        }
    }
};

// Disabling the view, or a window around it, ends the edit. GTK frees the entry then, and goes on using it.
template <class View>
struct KeepsItsEntry : View {
    using View::View;

    bool TryBefore(wxEvent& event) override {
        using Connect = unsigned long(void*, const char*, void (*)(void*, void*), void*, void*, int);
        static auto connect = gtk::function<Connect>("g_signal_connect_data");
        if (event.GetEventType() == wxEVT_DATAVIEW_ITEM_EDITING_STARTED && !std::exchange(connected, true)) {
            connect(this->GtkGetTreeView(), "remove", keepUntilIdle, nullptr, nullptr, 0);
        }
        return View::TryBefore(event);
    }

    static void keepUntilIdle(void*, void* entry) {
        static auto retain = gtk::function<void*(void*)>("g_object_ref");
        static auto release = gtk::function<void(void*)>("g_object_unref");
        static auto whenIdle = gtk::function<unsigned(int (*)(void*), void*)>("g_idle_add");
        whenIdle([](void* kept) { return release(kept), 0; }, retain(entry));
    }

    bool connected = false;
};

template <class View>
struct GuardOf<View, std::enable_if_t<std::is_base_of_v<wxDataViewCtrl, View>>> {
    using Type = EndsEditing<KeepsItsEntry<View>>;
};

}  // namespace wxosgi
