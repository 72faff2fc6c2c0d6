// Builds resources with wx's stock handlers, from a tree that Java has parsed and checked.
#pragma once

#include <wx/window.h>
#include <wx/xrc/xmlres.h>
#include <wxosgi/binding.h>

namespace wxosgi {

class XrcLoader {
public:
    explicit XrcLoader(const wxString& domain);
    virtual ~XrcLoader();

    // Takes a wx.resources.internal.FlatDocument. A node's position there serves as its line number here.
    void load(const std::vector<wxString>& strings, const std::vector<int>& counts);
    wxObject* create(wxWindow* parent, const wxString& name, const wxString& className);
    void finishCreation(wxWindow* window);

    virtual void complain(int node, const wxString& message) = 0;
    virtual wxString locate(int node, const wxString& names) = 0;
    virtual bool hasFactories() = 0;
    virtual bool hasFactory(const wxString& className) = 0;
    virtual wxWindow* runFactory(const wxString& className, int node, wxWindow* parent) = 0;

    // For a window to which one of wx's handlers has bound itself.
    void keepHandlersFor(wxWindow* window);

    // The object being built, which is blamed for what wx logs or asserts.
    const wxXmlNode* current = nullptr;

private:
    std::shared_ptr<wxXmlResource> resource_;
    class XrcGuard* guard_;
};

// The numbers must have been checked.
void defineIdRange(const wxString& name, int start, int size);

}  // namespace wxosgi
