// A frozen text control shows another buffer. GTK goes on pointing at the line that it has looked at last, also when
// that line or its buffer is gone, until it looks at another.
#pragma once

#include <wx/textctrl.h>
#include <wxosgi/binding.h>
#include <wxosgi/gtk.h>

namespace wxosgi {

// GTK's own notice of a new buffer would not do: it is held back while the focus moves.
template <class Text>
struct ForgetsOldLine : Text {
    using Text::Text;

    void DoFreeze() override {
        Text::DoFreeze();
        lookAtFirstLine();
    }

    void DoThaw() override {
        Text::DoThaw();
        lookAtFirstLine();
    }

private:
    void lookAtFirstLine() {
        static auto bufferIn = gtk::function<void*(void*)>("gtk_text_view_get_buffer");
        static auto getStart = gtk::function<void(void*, void*)>("gtk_text_buffer_get_start_iter");
        static auto locate = gtk::function<void(void*, const void*, int*)>("gtk_text_view_get_iter_location");
        if (!this->IsMultiLine()) return;
        void* view = this->GetConnectWidget();
        void* start[16];
        int place[4];
        getStart(bufferIn(view), start);
        locate(view, start, place);
    }
};

template <class Text>
struct GuardOf<Text, std::enable_if_t<std::is_base_of_v<wxTextCtrl, Text>>> {
    using Type = ForgetsOldLine<Text>;
};

}  // namespace wxosgi
