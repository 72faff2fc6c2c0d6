// A wizard and its other pages would go on pointing at a deleted page.
#pragma once

#include <wx/weakref.h>
#include <wx/wizard.h>

namespace wxosgi {

struct WizardAccess : wxWizard {
    using wxWizard::m_firstpage;
    using wxWizard::m_page;
};

// It deletes itself with the page.
class PageWatch final : public wxTrackerNode {
public:
    explicit PageWatch(wxWizardPage* page) : page_(page), wizard_(page->GetParent()) { page->AddNode(this); }

    void OnObjectDestroy() override {
        if (auto wizard = dynamic_cast<wxWizard*>(wizard_.get())) forgetIn(wizard);
        delete this;
    }

private:
    void forgetIn(wxWizard* wizard) {
        for (wxWindow* child : wizard->GetChildren()) {
            auto other = dynamic_cast<wxWizardPageSimple*>(child);
            if (other && other->GetPrev() == page_) other->SetPrev(nullptr);
            if (other && other->GetNext() == page_) other->SetNext(nullptr);
        }
        if (wizard->*&WizardAccess::m_firstpage == page_) wizard->*& WizardAccess::m_firstpage = nullptr;
        if (wizard->*&WizardAccess::m_page != page_) return;
        wizard->*& WizardAccess::m_page = nullptr;
        if (wizard->IsModal()) wizard->EndModal(wxID_CANCEL);
    }

    const wxWizardPage* page_;
    wxWindowRef wizard_;
};

}  // namespace wxosgi
