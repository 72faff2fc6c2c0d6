// Knows which dialogs are modal, and ends the loop of one that is gone.
#include <wx/app.h>
#include <wx/dialog.h>
#include <wx/evtloop.h>
#include <wx/modalhook.h>
#include <wxosgi/port.h>

#include "internal.h"

namespace wxosgi {

std::vector<ModalDialog>& modalDialogs = *new std::vector<ModalDialog>;

namespace {

auto findInnermost(const wxWindow* window) {
    return std::find_if(modalDialogs.rbegin(), modalDialogs.rend(),
                        [=](auto& modal) { return modal.dialog == window; });
}

class ModalWatcher : public wxModalDialogHook {
    int Enter(wxDialog* dialog) override {
        modalDialogs.push_back({dialog, wxEventLoopBase::GetActive()});
        wxWakeUpIdle();
        return wxID_NONE;
    }

    void Exit(wxDialog* dialog) override {
        auto found = findInnermost(dialog);
        if (found != modalDialogs.rend()) modalDialogs.erase(std::next(found).base());
        wxWakeUpIdle();
    }
};

void cancelModal(wxDialog* dialog) {
    dialog->IsModal() ? dialog->EndModal(wxID_CANCEL) : port::cancelStockDialog(dialog);
}

}  // namespace

bool isAmongModalDialogs(const wxWindow* window) {
    return findInnermost(window) != modalDialogs.rend();
}

void watchModalDialogs() {
    (new ModalWatcher)->Register();
}

void endModalDialogThatIsOver() {
    if (modalDialogs.empty()) return;
    auto [dialog, outerLoop] = modalDialogs.back();
    wxEventLoopBase* loop = wxEventLoopBase::GetActive();
    // wx starts the loop even if a handler has ended the dialog while it was being shown.
    if (port::hasClientArea(dialog) && !dialog->IsModal() && loop != outerLoop) {
        loop->ScheduleExit();
    } else if (dialog->IsBeingDeleted()) {
        cancelModal(dialog);
    }
}

}  // namespace wxosgi
