// Knows which dialogs are modal, and ends the loop of one that is gone.
#include <wx/app.h>
#include <wx/dialog.h>
#include <wx/evtloop.h>
#include <wx/modalhook.h>
#include <wxosgi/gtk.h>

#include "internal.h"

namespace wxosgi {

std::vector<wxDialog*>& modalDialogs = *new std::vector<wxDialog*>;

namespace {

// For each of those, the loop that ran when it was shown.
auto& outerLoops = *new std::vector<wxEventLoopBase*>;

class ModalWatcher : public wxModalDialogHook {
    int Enter(wxDialog* dialog) override {
        modalDialogs.push_back(dialog);
        outerLoops.push_back(wxEventLoopBase::GetActive());
        wxWakeUpIdle();
        return wxID_NONE;
    }

    void Exit(wxDialog* dialog) override {
        auto found = std::find(modalDialogs.rbegin(), modalDialogs.rend(), dialog);
        if (found != modalDialogs.rend()) {
            auto place = modalDialogs.erase(std::next(found).base());
            outerLoops.erase(outerLoops.begin() + (place - modalDialogs.begin()));
        }
        wxWakeUpIdle();
    }
};

void cancelModal(wxDialog* dialog) {
    constexpr int kGtkResponseCancel = -6;
    static auto dialogType = gtk::function<std::size_t()>("gtk_dialog_get_type");
    static auto isInstance = gtk::function<int(void*, std::size_t)>("g_type_check_instance_is_a");
    static auto respond = gtk::function<void(void*, int)>("gtk_dialog_response");
    if (dialog->IsModal()) {
        dialog->EndModal(wxID_CANCEL);
    } else if (isInstance(dialog->GetHandle(), dialogType())) {
        respond(dialog->GetHandle(), kGtkResponseCancel);
    }
}

}  // namespace

void watchModalDialogs() {
    (new ModalWatcher)->Register();
}

void endModalDialogThatIsOver() {
    if (modalDialogs.empty()) return;
    wxDialog* dialog = modalDialogs.back();
    wxEventLoopBase* loop = wxEventLoopBase::GetActive();
    // wx starts the loop even if a handler has ended the dialog while it was being shown.
    if (dialog->m_wxwindow && !dialog->IsModal() && loop != outerLoops.back()) {
        loop->ScheduleExit();
    } else if (dialog->IsBeingDeleted()) {
        cancelModal(dialog);
    }
}

}  // namespace wxosgi
