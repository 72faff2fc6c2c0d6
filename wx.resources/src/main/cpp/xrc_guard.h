// The handler that sees each object first: it refuses what would crash a stock handler, and brings in Java's classes.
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
    void dropExcesses(wxXmlNode& object);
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

// Why an object cannot be built where it stands, or nothing.
wxString findMisplacement(const wxXmlNode& node, wxObject* parent);

// Why wx must not see a property's value, or nothing.
wxString findExcess(const wxXmlNode& property);

}  // namespace wxosgi
