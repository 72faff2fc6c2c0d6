// Ends the loops of GTK's own dialogs, which wx cannot reach.
#include <wx/app.h>
#include <wx/dialog.h>

#include "mends.h"
#include "state.h"

namespace wxosgi::port {
namespace {

enum class Response { Cancel = -6, Close = -7 };

void respond(void* dialog, Response response) {
    static auto send = gtk::function<void(void*, Response)>("gtk_dialog_response");
    send(dialog, response);
}

// GTK's file chooser reports an error in a box with a loop of its own, and crashes if it is deleted under that box.
bool dismissErrorBoxes() {
    static std::size_t boxType = gtk::type("gtk_message_dialog_get_type");
    static auto endsWithParent = gtk::function<int(void*)>("gtk_window_get_destroy_with_parent");
    bool found = false;
    for (void* window : gtk::topLevelWindows()) {
        if (gtk::isInstance(window, boxType) && endsWithParent(window)) {
            respond(window, Response::Close);
            found = true;
        }
    }
    if (found) wxWakeUpIdle();
    return found;
}

}  // namespace

bool readyToDeleteWindows() {
    return !isWaitingInMenu() && !dismissErrorBoxes();
}

void cancelStockDialog(wxDialog* dialog) {
    void* widget = dialog->GetHandle();
    if (gtk::isInstance(widget, gtk::type("gtk_dialog_get_type"))) respond(widget, Response::Cancel);
}

}  // namespace wxosgi::port
