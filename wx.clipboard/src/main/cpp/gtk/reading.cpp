// Reads a selection through GTK.
#include <wxosgi/binding.h>
#include <wxosgi/gtk.h>

#include <memory>

#include "selections.h"

namespace selections {
namespace {

using wxosgi::gtk::function;
using Atom = void*;

// Shared with GTK, which may answer after the wait has ended.
template <class T>
using Answer = std::shared_ptr<std::optional<T>>;

template <class T>
void deliver(void* handle, T value) {
    std::unique_ptr<Answer<T>> answer(static_cast<Answer<T>*>(handle));
    (*answer)->emplace(std::move(value));
}

Atom atom(const char* name) {
    return function<Atom(const char*, int)>("gdk_atom_intern")(name, false);
}

template <class T, class Request>
T await(bool primary, Request request) {
    auto iterate = function<int(void*, int)>("g_main_context_iteration");
    auto addTimer = function<unsigned(unsigned, int (*)(void*), void*)>("g_timeout_add");
    auto removeTimer = function<int(unsigned)>("g_source_remove");

    auto answer = std::make_shared<std::optional<T>>();
    request(function<void*(Atom)>("gtk_clipboard_get")(atom(primary ? "PRIMARY" : "CLIPBOARD")), new Answer<T>(answer));
    bool late = false;
    auto expire = [](void* flag) {
        *static_cast<bool*>(flag) = true;
        return 0;
    };
    unsigned timer = addTimer(kPatienceSeconds * 1000, expire, &late);
    while (!*answer && !late) iterate(nullptr, true);
    if (!late) removeTimer(timer);
    if (*answer) return std::move(**answer);
    wxosgi::fail(wxosgi::Fault::Io, wxString("The program that owns the clipboard did not answer in ")
                                        << kPatienceSeconds << " seconds");
}

void receiveFormats(void*, Atom* atoms, int count, void* handle) {
    std::vector<wxString> names;
    for (int i = 0; atoms && i < count; i++) {
        char* name = function<char*(Atom)>("gdk_atom_name")(atoms[i]);
        if (name) names.push_back(wxString::From8BitData(name));
        function<void(void*)>("g_free")(name);
    }
    deliver(handle, names);
}

void receiveText(void*, void* selection, void* handle) {
    char* text = function<char*(void*)>("gtk_selection_data_get_text")(selection);
    std::optional<wxString> decoded;
    if (text) decoded = wxString::FromUTF8(text);
    // Some programs label Latin-1 as UTF-8.
    if (text && decoded->empty()) decoded = wxString::From8BitData(text);
    function<void(void*)>("g_free")(text);
    deliver(handle, decoded);
}

void receiveData(void*, void* selection, void* handle) {
    int length = function<int(void*)>("gtk_selection_data_get_length")(selection);
    auto first = function<const unsigned char*(void*)>("gtk_selection_data_get_data")(selection);
    std::optional<std::vector<unsigned char>> bytes;
    if (length >= 0) bytes.emplace(first, first + length);
    deliver(handle, std::move(bytes));
}

template <class T>
T contents(bool primary, const wxString& format, void (*receive)(void*, void*, void*)) {
    return await<T>(primary, [&](void* clipboard, void* handle) {
        function<void(void*, Atom, decltype(receive), void*)>("gtk_clipboard_request_contents")(
            clipboard, atom(format.utf8_str()), receive, handle);
    });
}

}  // namespace

std::vector<wxString> formats(bool primary) {
    return await<std::vector<wxString>>(primary, [](void* clipboard, void* handle) {
        function<void(void*, decltype(&receiveFormats), void*)>("gtk_clipboard_request_targets")(
            clipboard, receiveFormats, handle);
    });
}

std::optional<wxString> text(bool primary, const wxString& format) {
    return contents<std::optional<wxString>>(primary, format, receiveText);
}

std::optional<std::vector<unsigned char>> data(bool primary, const wxString& format) {
    return contents<std::optional<std::vector<unsigned char>>>(primary, format, receiveData);
}

}  // namespace selections
