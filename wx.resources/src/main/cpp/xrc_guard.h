// The handler that sees each object first: it brings in Java's classes, and the mended forms of wx's.
#pragma once

#include <functional>

#include "xrc_loader.h"

namespace wxosgi {

class XrcGuard : public wxXmlResourceHandler {
public:
    explicit XrcGuard(XrcLoader& loader);

    bool CanHandle(wxXmlNode* node) override;
    wxObject* DoCreateResource() override;
    void finishCreation(wxWindow* window);

private:
    wxObject* create();
    void placeByOwnFont(wxWindow* window);
    wxObject* createStock(wxXmlNode* node, wxObject* parent, wxObject* instance);
    wxObject* createSubclass(const wxString& subclass, const wxClassInfo* base);
    wxObject* createCustom();
    wxWindow* runFactory(const wxString& className);

    XrcLoader& loader_;
    // The object that is being passed on to the stock handlers.
    const wxXmlNode* passedOn_ = nullptr;
    std::function<void(wxWindow*)> finish_;
};

}  // namespace wxosgi
