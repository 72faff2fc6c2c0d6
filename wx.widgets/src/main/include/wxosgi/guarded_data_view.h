// wx deletes a data view's renderers before GTK tells them that an edit has ended.
#pragma once

#include <wx/dataview.h>
#include <wxosgi/binding.h>
#include <wxosgi/gtk.h>

namespace wxosgi {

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

template <class View>
struct GuardOf<View, std::enable_if_t<std::is_base_of_v<wxDataViewCtrl, View>>> {
    using Type = EndsEditing<View>;
};

}  // namespace wxosgi
