// A docking manager points at its panes, and at the parts that it has drawn, across changes that delete them.
#pragma once

#include <wx/aui/framemanager.h>
#include <wx/weakref.h>
#include <wxosgi/event_hold.h>
#include <wxosgi/handlers.h>
#include <wxosgi/running_code.h>

#include <optional>
#include <tuple>

namespace wxosgi {

struct DockAccess : wxAuiManager {
    using wxAuiManager::actionClickButton, wxAuiManager::actionClickCaption, wxAuiManager::actionDragToolbarPane,
        wxAuiManager::actionNone, wxAuiManager::actionResize;
    using wxAuiManager::m_action, wxAuiManager::m_actionPart, wxAuiManager::m_actionWindow,
        wxAuiManager::m_currentDragItem, wxAuiManager::m_docks, wxAuiManager::m_hoverButton, wxAuiManager::m_uiParts;
};

// Lasts for a change of the layout, which no handler can interrupt with another. It takes the user's drag of a sash,
// caption or button across, or ends it if that part is gone.
class DockChange {
public:
    explicit DockChange(wxAuiManager* manager)
        : manager_(manager), running_(Activation::Kind::Call, manager, "update", &kAllowance) {
        int action = manager->*&DockAccess::m_action;
        if (action != DockAccess::actionResize && action != DockAccess::actionClickButton &&
            action != DockAccess::actionClickCaption) {
            return;
        }
        // A live resize makes new parts at each step, and finds its own by the index.
        int index = std::exchange(manager->*&DockAccess::m_currentDragItem, -1);
        const wxAuiDockUIPart* held =
            index >= 0 && index < int(parts().size()) ? &parts()[index] : manager->*&DockAccess::m_actionPart;
        isDragging_ = true;
        for (std::size_t i = 0; i < parts().size(); i++) {
            if (&parts()[i] == held) role_ = roleOf(*held);
        }
    }
    DockChange(const DockChange&) = delete;

    ~DockChange() {
        if (manager_->*&DockAccess::m_action == DockAccess::actionDragToolbarPane &&
            !manager_->GetPane(manager_->*&DockAccess::m_actionWindow).IsOk()) {
            end();
        }
        if (!isDragging_) return;
        for (std::size_t i = 0; i < parts().size(); i++) {
            if (roleOf(parts()[i]) != role_) continue;
            manager_->*& DockAccess::m_actionPart = &parts()[i];
            return;
        }
        end();
    }

private:
    using Role = std::tuple<int, const wxAuiPaneInfo*, int, int, int, int>;

    static Role roleOf(const wxAuiDockUIPart& part) {
        int button = part.type == wxAuiDockUIPart::typePaneButton ? part.button : 0;
        if (part.pane || !part.dock) return {part.type, part.pane, button, 0, 0, 0};
        return {part.type, nullptr, button, part.dock->dock_direction, part.dock->dock_layer, part.dock->dock_row};
    }

    wxAuiDockUIPartArray& parts() const { return manager_->*&DockAccess::m_uiParts; }

    void end() {
        manager_->*& DockAccess::m_action = DockAccess::actionNone;
        manager_->*& DockAccess::m_actionPart = nullptr;
        manager_->HideHint();
        if (wxWindow* site = manager_->GetManagedWindow(); site && site->HasCapture()) site->ReleaseMouse();
    }

    static constexpr Allowance kAllowance{Effect::Sets, ""};

    wxAuiManager* manager_;
    Activation running_;
    bool isDragging_ = false;
    std::optional<Role> role_;
};

// wx leaves the pane in its dock until the next update.
inline bool detachPane(wxAuiManager* manager, wxWindow* window) {
    wxAuiPaneInfo& pane = manager->GetPane(window);
    if (!pane.IsOk()) return false;
    DockChange change(manager);
    wxAuiDockInfoArray& docks = manager->*&DockAccess::m_docks;
    for (std::size_t i = 0; i < docks.size(); i++) {
        if (docks[i].panes.Index(&pane) != wxNOT_FOUND) docks[i].panes.Remove(&pane);
    }
    manager->*& DockAccess::m_hoverButton = nullptr;
    return manager->DetachPane(window);
}

inline bool isPaneQuestion(wxEventType type) {
    return type == wxEVT_AUI_PANE_CLOSE || type == wxEVT_AUI_PANE_MAXIMIZE || type == wxEVT_AUI_PANE_RESTORE;
}

// Whether the manager is in the middle of something that a pane's end would upset. Its own events and a mere change of
// size are not.
inline bool holdsPanes(const wxAuiManager* manager) {
    const Activation* upcall = nullptr;
    for (const Activation* running = *runtime->activations; running; running = running->outer) {
        if (running->isUpcall()) {
            upcall = running;
        } else if (upcall && running->object == manager && running->type != wxEVT_SIZE) {
            bool isOwnEvent = isPaneQuestion(upcall->type) || upcall->type == wxEVT_AUI_PANE_ACTIVATED;
            if (running->kind == Activation::Kind::Call || !isOwnEvent) return true;
        }
    }
    return false;
}

// Takes out the panes whose windows have been destroyed, and tells whether there were any.
inline bool detachDestroyedPanes(wxAuiManager* manager) {
    wxWindow* site = manager->GetManagedWindow();
    if (!site || site->IsBeingDeleted()) return false;
    wxAuiPaneInfoArray& panes = manager->GetAllPanes();
    for (std::size_t i = 0; i < panes.size(); i++) {
        if (!panes[i].window->IsBeingDeleted()) continue;
        if (holdsPanes(manager)) return false;
        detachPane(manager, panes[i].window);
        detachDestroyedPanes(manager);
        return true;
    }
    return false;
}

inline void updateDocks(wxAuiManager* manager) {
    do {
        DockChange change(manager);
        manager->Update();
    } while (detachDestroyedPanes(manager));
}

inline void dropDestroyedPanes(wxAuiManager* manager) {
    if (!detachDestroyedPanes(manager)) return;
    // An update deletes the sizers, which may be at work.
    if (!isHandling(nullptr, wxEVT_SIZE)) return updateDocks(manager);
    manager->CallAfter([=] {
        if (manager->GetManagedWindow()) updateDocks(manager);
    });
}

inline void detachWhenDestroyed(wxAuiManager* manager, wxWindow* window) {
    window->Bind(wxEVT_DESTROY, [watched = wxWeakRef<wxAuiManager>(manager), window](wxWindowDestroyEvent& event) {
        event.Skip();
        if (!watched || event.GetEventObject() != window) return;
        if (!holdsPanes(watched)) return dropDestroyedPanes(watched);
        // Pending events come before the deletion of a window that was destroyed under a handler.
        watched->CallAfter([manager = watched.get()] { dropDestroyedPanes(manager); });
    });
}

// Lets handlers rearrange the panes.
template <class Manager>
struct LetsGoOfPanes : Manager {
    using Manager::Manager;

    bool ProcessEvent(wxEvent& event) override {
        wxEventType type = event.GetEventType();
        if (type == wxEVT_DESTROY && event.GetEventObject() == this->m_frame && isRunning()) return letGoLater(event);
        if (type != wxEVT_LEFT_UP && type != wxEVT_MOTION) return passOn(event);
        // These rearrange the panes. A handler that destroys one meanwhile may also use up the pending events.
        wxWeakRef<wxAuiManager> survivor(this);
        bool handled = Manager::ProcessEvent(event);
        if (survivor) dropDestroyedPanes(this);
        return handled;
    }

    bool isRunning() const {
        const wxObject* self = this;
        return findActivation([=](const Activation& running) { return running.object == self; });
    }

    // wx would let go of its window at once, and then go on laying that out.
    bool letGoLater(wxEvent& destruction) {
        this->CallAfter([this] { this->UnInit(); });
        return static_cast<wxEvtHandler*>(this->m_frame)->ProcessEventLocally(destruction);
    }

    bool passOn(wxEvent& event) {
        wxEventType type = event.GetEventType();
        bool handled = false;
        if (type == wxEVT_LEFT_DOWN) {
            // wx activates a pane before it begins to drag the caption.
            auto isActivation = [this](wxEvent& sent) {
                return sent.GetEventType() == wxEVT_AUI_PANE_ACTIVATED &&
                       static_cast<wxAuiManagerEvent&>(sent).GetManager() == this;
            };
            sendAfterwards(this, isActivation, [&] { handled = Manager::ProcessEvent(event); });
            return handled;
        }
        auto question = isPaneQuestion(type) ? static_cast<wxAuiManagerEvent*>(&event) : nullptr;
        wxWindow* window = question ? windowOf(question->GetPane()) : nullptr;
        handled = Manager::ProcessEvent(event);
        // Only a veto keeps wx from going on with the pane.
        if (window && windowOf(question->GetPane()) != window) question->Veto();
        return handled;
    }

    wxWindow* windowOf(const wxAuiPaneInfo* pane) {
        for (std::size_t i = 0; i < this->m_panes.size(); i++) {
            if (&this->m_panes[i] == pane) return pane->window;
        }
        return nullptr;
    }
};

template <class Manager>
struct GuardOf<Manager, std::enable_if_t<std::is_base_of_v<wxAuiManager, Manager>>> {
    using Type = LetsGoOfPanes<Manager>;
};

}  // namespace wxosgi
