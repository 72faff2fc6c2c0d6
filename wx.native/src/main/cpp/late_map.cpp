// If a top-level window is hidden before the display has reported its mapping, wx takes that report to mean that the
// window is shown again. It would then pass for shown, and ignore the next request to show it.
#include <wx/eventfilter.h>
#include <wx/module.h>
#include <wx/toplevel.h>
#include <wxosgi/gtk.h>

namespace wxosgi {

class LateMapRepair : public wxModule, wxEventFilter {
    bool OnInit() override {
        wxEvtHandler::AddFilter(this);
        return true;
    }

    void OnExit() override { wxEvtHandler::RemoveFilter(this); }

    int FilterEvent(wxEvent& event) override {
        if (event.GetEventType() != wxEVT_SHOW) return Event_Skip;
        static auto isVisible = gtk::function<int(void*)>("gtk_widget_get_visible");
        auto* window = dynamic_cast<wxTopLevelWindow*>(event.GetEventObject());
        if (!window || !window->IsShown() || !window->GetHandle() || isVisible(window->GetHandle())) return Event_Skip;
        window->wxWindowBase::Show(false);
        return Event_Processed;
    }

    wxDECLARE_DYNAMIC_CLASS(LateMapRepair);
};

wxIMPLEMENT_DYNAMIC_CLASS(LateMapRepair, wxModule);

}  // namespace wxosgi
