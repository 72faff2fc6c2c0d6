// Notes that there has been a top-level window, however briefly.
#pragma once

#include <wx/dialog.h>
#include <wx/eventfilter.h>
#include <wx/modalhook.h>
#include <wx/weakref.h>

#include <algorithm>
#include <list>
#include <set>

class WindowHistory : wxEventFilter, wxModalDialogHook {
public:
    // Never deleted, since wx goes on calling it.
    static WindowHistory& instance() {
        static auto* history = new WindowHistory;
        return *history;
    }

    void restart() {
        older_.assign(wxTopLevelWindows.begin(), wxTopLevelWindows.end());
        hasHadWindow_ = false;
    }

    bool hasHadWindow() const { return hasHadWindow_; }

    bool isInModalDialog() const { return !modalDialogs_.empty(); }

private:
    WindowHistory() {
        wxEvtHandler::AddFilter(this);
        Register();
    }

    int FilterEvent(wxEvent& event) override {
        wxEventType type = event.GetEventType();
        // A frame that is gone has been destroyed, but a dialog may only be hidden. Showing one initialises it.
        if (type != wxEVT_DESTROY && type != wxEVT_INIT_DIALOG) return Event_Skip;
        auto* window = dynamic_cast<wxWindow*>(event.GetEventObject());
        if (!window || !wxTopLevelWindows.Find(window)) return Event_Skip;
        if (std::find(older_.begin(), older_.end(), window) == older_.end()) hasHadWindow_ = true;
        return Event_Skip;
    }

    int Enter(wxDialog* dialog) override {
        hasHadWindow_ = true;
        modalDialogs_.insert(dialog);
        return wxID_NONE;
    }

    void Exit(wxDialog* dialog) override { modalDialogs_.erase(dialog); }

    std::list<wxWindowRef> older_;
    std::set<wxDialog*> modalDialogs_;
    bool hasHadWindow_ = false;
};
