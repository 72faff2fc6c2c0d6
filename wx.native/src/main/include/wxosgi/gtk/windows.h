// What wxosgi/port.h declares, for wxGTK.
#pragma once

#include <wx/notebook.h>
#include <wx/utils.h>
#include <wxosgi/gtk/objects.h>

#include <memory>

namespace wxosgi::port {

inline bool hasClientArea(const wxWindow* window) {
    return window->m_wxwindow;
}

inline bool hasScrollBar(const wxWindow* window, wxOrientation orientation) {
    return window->m_scrollBar[wxWindow::ScrollDirFromOrient(orientation)];
}

inline bool canCaptureMouse(const wxWindow* window) {
    static auto isRealized = gtk::function<int(void*)>("gtk_widget_get_realized");
    return isRealized(window->m_wxwindow ? window->m_wxwindow : const_cast<wxWindow*>(window)->GetConnectWidget());
}

inline bool isBeingPainted(const wxWindow* window) {
    return window->GTKPaintContext();
}

inline bool isBeingClicked(const wxWindow* window) {
    static auto currentEvent = gtk::function<int*()>("gtk_get_current_event");
    static auto freeEvent = gtk::function<void(int*)>("gdk_event_free");
    static auto widgetOf = gtk::function<void*(int*)>("gtk_get_event_widget");
    std::unique_ptr<int, decltype(freeEvent)> type(currentEvent(), freeEvent);
    void* clicked = type && *type == gtk::kButtonPress ? widgetOf(type.get()) : nullptr;
    return clicked && (clicked == window->GetHandle() || gtk::isInside(clicked, window->GetHandle()));
}

// GTK takes the focus from a control that it disables while it walks through the children of each window above that.
// The handlers of the focus may change those, so they run before the walk.
inline void prepareToDisable(wxWindow* window) {
    void* top = gtk::topLevelOf(window->GetHandle());
    void* focus = top ? gtk::focusOf(top) : nullptr;
    if (focus && gtk::isInside(focus, window->GetHandle())) gtk::setFocus(top, nullptr);
}

// A notebook only pretends to GTK that it has a child which is not a page, and cannot let go of it.
inline void prepareToLeaveParent(wxWindow* window) {
    static auto parentOf = gtk::function<void*(void*)>("gtk_widget_get_parent");
    static auto unparent = gtk::function<void(void*)>("gtk_widget_unparent");
    if (wxDynamicCast(window->GetParent(), wxNotebook) && parentOf(window->GetHandle())) unparent(window->GetHandle());
}

// GTK refuses to draw a widget whose layout is pending.
inline wxSize prepareToDraw(wxWindow* window) {
    static auto finishLayout = gtk::function<void(void*)>("gtk_container_check_resize");
    static auto widthOf = gtk::function<int(void*)>("gtk_widget_get_allocated_width");
    static auto heightOf = gtk::function<int(void*)>("gtk_widget_get_allocated_height");
    if (void* top = gtk::topLevelOf(window->GetHandle())) finishLayout(top);
    return {widthOf(window->GetHandle()), heightOf(window->GetHandle())};
}

inline void drawWindow(wxWindow* window, wxDC& target) {
    static auto draw = gtk::function<void(void*, void*)>("gtk_widget_draw");
    draw(window->GetHandle(), target.GetImpl()->GetCairoContext());
}

// wx's own would start a timer that outlives the window.
inline void requestAttention(wxTopLevelWindow* window) {
    static auto setUrgent = gtk::function<void(void*, int)>("gtk_window_set_urgency_hint");
    constexpr int kClearOnFocus = -1;
    if (window->IsActive()) return;
    window->m_urgency_hint = kClearOnFocus;
    setUrgent(window->GetHandle(), true);
}

inline bool isInNativeMenu(const wxMenuItem* item) {
    return item->GetMenuItem();
}

inline void pick(wxMenuItem* item) {
    static auto activate = gtk::function<void(void*)>("gtk_menu_item_activate");
    activate(item->GetMenuItem());
}

inline bool canSimulateInput() {
    return wxGetDisplayInfo().type == wxDisplayX11;
}

inline void catchUpWithDisplay() {
    static auto sync = gtk::function<void(void*)>("gdk_display_sync");
    sync(gtk::defaultDisplay());
}

inline wxString displayName() {
    static auto nameOf = gtk::function<const char*(void*)>("gdk_display_get_name");
    return wxString::FromUTF8(nameOf(gtk::defaultDisplay()));
}

inline wxString hostName() {
    return wxString::FromUTF8(gtk::function<const char*()>("g_get_host_name")());
}

}  // namespace wxosgi::port
