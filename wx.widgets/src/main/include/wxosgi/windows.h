// What the specs of window classes share.
#pragma once

#include <wx/bookctrl.h>
#include <wx/frame.h>
#include <wx/menu.h>
#include <wx/splitter.h>
#include <wx/statbox.h>
#include <wx/toolbar.h>
#include <wx/weakref.h>
#include <wx/window.h>
#include <wxosgi/bounds.h>
#include <wxosgi/event_hold.h>
#include <wxosgi/handlers.h>
#include <wxosgi/parts.h>
#include <wxosgi/running_code.h>
#include <wxosgi/window_tree.h>

namespace wxosgi {

inline int positionOf(const wxToolBarToolBase* tool) {
    const wxToolBarBase* bar = tool->GetToolBar();
    int position = 0;
    while (position < bar->GetToolsCount() && bar->GetToolByPos(position) != tool) position++;
    return position;
}

inline wxToolBarToolBase* toolOf(const wxWindow* control) {
    auto bar = wxDynamicCast(control->GetParent(), wxToolBar);
    for (std::size_t i = 0; bar && i < bar->GetToolsCount(); i++) {
        wxToolBarToolBase* tool = bar->GetToolByPos(i);
        if (tool->IsControl() && tool->GetControl() == control) return tool;
    }
    return nullptr;
}

// Deleting the tool as it is would delete its control too, at once.
inline void removeControlTool(wxToolBarToolBase* tool) {
    struct Access : wxToolBarToolBase {
        using wxToolBarToolBase::m_id;
        using wxToolBarToolBase::m_toolStyle;
    };
    tool->*& Access::m_id = wxWindow::NewControlId();
    // The control loses the focus when the tool is half removed.
    sendAfterwards([](wxEvent& event) { return isFocusEvent(event.GetEventType()); },
                   [=] {
                       tool->GetToolBar()->RemoveTool(tool->GetId());
                       tool->*& Access::m_toolStyle = wxTOOL_STYLE_SEPARATOR;
                       delete tool;
                   });
}

// Whether code of the control waits for Java, be it for a handler of another window.
inline bool isInterrupted(const wxObject* control) {
    bool waits = false;
    for (const Activation* running = *runtime->activations; running; running = running->outer) {
        bool holdsNothing = running->neutral || (running->allowance && running->allowance->most == Effect::Reshapes);
        if (waits && running->owner == control && !holdsNothing) return true;
        waits |= running->isUpcall();
    }
    return false;
}

inline bool isSizingInside(const wxWindow* window) {
    for (const wxWindow* child : window->GetChildren()) {
        if (isHandling(child, wxEVT_SIZE) || isSizingInside(child)) return true;
    }
    return false;
}

// GTK's notebook moves the focus and sizes its pages with no code of wx below, and then goes on with its list of them.
// Returns the event that it may be waiting for, or wxEVT_NULL.
inline wxEventType eventThatHoldsPages(const wxBookCtrlBase* book) {
    if (!isA(book, {L"wxNotebook"})) return wxEVT_NULL;
    auto movesFocus = [](const Activation& running) { return running.isUpcall() && isFocusEvent(running.type); };
    if (const Activation* focusing = findActivation(movesFocus)) return focusing->type;
    return isHandling(nullptr, wxEVT_SIZE) && isSizingInside(book) ? wxEventType(wxEVT_SIZE) : wxEVT_NULL;
}

// Ends a window. Specs call this wherever wx would delete one, since a handler of that window may be running.
inline void destroyWindow(wxWindow* window) {
    wxWindowRef survivor(window);
    // These containers would go on pointing at a deleted child.
    if (auto book = dynamic_cast<wxBookCtrlBase*>(window->GetParent())) {
        int page = book->FindPage(window);
        // A book that waits for a handler may be halfway through its pages, so the page stays until it is deleted.
        bool isBusy = isHandlingAny(book) || isInterrupted(book) || eventThatHoldsPages(book) != wxEVT_NULL;
        if (page != wxNOT_FOUND && !isBusy) book->RemovePage(page);
    } else if (auto splitter = wxDynamicCast(window->GetParent(), wxSplitterWindow)) {
        // Its last pane stays until it is deleted, since the splitter may be about to size it.
        if (splitter->GetWindow1() == window || splitter->GetWindow2() == window) splitter->Unsplit(window);
    } else if (auto menuBar = wxDynamicCast(window, wxMenuBar); menuBar && menuBar->IsAttached()) {
        menuBar->GetFrame()->SetMenuBar(nullptr);
    } else if (wxToolBarToolBase* tool = toolOf(window)) {
        removeControlTool(tool);
    }
    if (survivor) runtime->destroyWindow(window);
}

// X11 has 16 bits for a length.
inline int checkedLength(int length, const char* name) {
    return within(length, name, -1, 32767);
}

// GTK makes buffers as large as a window, and goes on without them if it gets none.
inline bool fitsInMemory(int width, int height) {
    return std::int64_t{width} * height <= 8192 * 8192;
}

// A length of -1 keeps the present one, and none goes below the minimum.
inline bool mayResize(const wxWindow* window, wxSize size) {
    size.SetDefaults(window->GetSize());
    size.IncTo(window->GetMinSize());
    return fitsInMemory(size.x, size.y);
}

inline bool mayHaveMinimum(const wxWindow* window, wxSize size) {
    size.IncTo(window->GetSize());
    return fitsInMemory(size.x, size.y);
}

constexpr char kTooLarge[] = "the window's width times its height must not exceed 8192 times 8192";

inline wxSize checkedSize(const wxSize& size) {
    checkedLength(size.x, "the width of size");
    checkedLength(size.y, "the height of size");
    if (!fitsInMemory(size.x, size.y)) fail(Fault::Argument, "size must not have more pixels than 8192 by 8192");
    return size;
}

// GTK crashes on a child of a control that has no client area.
inline bool hasRoomForChildren(wxWindow* window) {
    return port::hasClientArea(window) || dynamic_cast<wxBookCtrlBase*>(window) || wxDynamicCast(window, wxStaticBox) ||
           wxDynamicCast(window, wxToolBar);
}

// Returns the parent for a new window.
inline wxWindow* checkedParent(wxWindow* parent) {
    if (parent->IsBeingDeleted()) fail(Fault::Argument, "parent is being destroyed");
    if (!hasRoomForChildren(parent)) {
        fail(Fault::Argument, wxString("parent is a ")
                                  << parent->GetClassInfo()->GetClassName() << ", which takes no children");
    }
    // wx and GTK lay out, paint and delete by recursion.
    int depth = 0;
    for (wxWindow* above = parent; above; above = above->GetParent()) depth++;
    if (depth >= 200) fail(Fault::Argument, "parent is 200 levels deep, which is the limit");
    return parent;
}

// The parent of a frame or dialog, which may be null.
inline wxWindow* checkedOwner(wxWindow* parent) {
    if (parent && (parent->IsBeingDeleted() || !wxGetTopLevelParent(parent))) {
        fail(Fault::Argument, "parent is being destroyed, or is in no frame or dialog");
    }
    return parent;
}

// A sizer walks through its items while the windows in them get their size events.
inline void refuseDuringLayout(const wxSizer* sizer) {
    if (!sizer || !isHandling(nullptr, wxEVT_SIZE)) return;
    for (const wxSizerItem* item : sizer->GetChildren()) {
        if (item->IsSizer()) refuseDuringLayout(item->GetSizer());
        if (item->IsWindow() && isHandling(item->GetWindow(), wxEVT_SIZE)) runtime->refuse(wxEVT_SIZE);
    }
}

// A sizer that laid out its own window, or one above that, would never finish.
inline bool holdsOnlyDescendants(const wxSizer* sizer, const wxWindow* window) {
    for (const wxSizerItem* item : sizer->GetChildren()) {
        wxWindow* child = item->GetWindow();
        if (child && (child == window || !window->IsDescendant(child))) return false;
        if (item->IsSizer() && !holdsOnlyDescendants(item->GetSizer(), window)) return false;
    }
    return true;
}

}  // namespace wxosgi
