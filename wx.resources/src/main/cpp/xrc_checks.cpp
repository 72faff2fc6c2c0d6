// Every handler makes its objects and reads its values through one object of wx. This one takes its place.
#include "xrc_checks.h"

#include <wx/fontmap.h>
#include <wx/scopeguard.h>
#include <wx/settings.h>
#include <wx/xml/xml.h>

#include <cmath>

namespace wxosgi {
namespace {

constexpr double kMostPoints = 1000;

class CheckedReading : public wxXmlResourceHandlerImpl {
public:
    CheckedReading(wxXmlResourceHandler* handler, wxXmlResource& resource, XrcLoader& loader)
        : wxXmlResourceHandlerImpl(handler), resource_(resource), loader_(loader) {}

private:
    using Stock = wxXmlResourceHandlerImpl;

    wxObject* CreateResource(wxXmlNode* node, wxObject* parent, wxObject* instance) override {
        const wxXmlNode* outer = std::exchange(loader_.current, node);
        wxON_BLOCK_EXIT_SET(loader_.current, outer);
        // An object comes by a second time when XrcGuard passes it on.
        if (node == outer) return Stock::CreateResource(node, parent, instance);
        if (!admit(*node, outer, parent)) return nullptr;
        wxObject* object = Stock::CreateResource(node, parent, instance);
        wxString name = node->GetAttribute("class");
        wxObject* bound = name == "wxAuiManager" ? parent : name == "wxAuiToolBar" ? object : nullptr;
        if (auto window = wxDynamicCast(bound, wxWindow)) loader_.keepHandlersFor(window);
        return object;
    }

    bool admit(wxXmlNode& object, const wxXmlNode* outer, wxObject* parent) {
        wxString reason = findMissingContainer(object, outer);
        if (reason.empty() || loader_.hasFactory(object.GetAttribute("class"))) {
            reason = findMisplacement(object, outer, parent);
        }
        if (reason.empty()) reason = findExcessOfObject(object);
        if (!reason.empty()) {
            ReportError(&object, reason);
            return false;
        }
        for (wxXmlNode* property = object.GetChildren(); property; property = property->GetNext()) {
            if (wxString excess = findExcessOfProperty(*property); !excess.empty()) {
                ReportError(property, excess);
                property->SetName("ignored");
            }
        }
        return true;
    }

    // wx takes the character after a backslash, also at the end of the text.
    wxString GetNodeText(const wxXmlNode* node, int flags) override {
        wxString content = GetNodeContent(node);
        if (!content.EndsWith("\\")) return Stock::GetNodeText(node, flags);
        wxXmlNode padded(wxXML_ELEMENT_NODE, "padded");
        padded.AddChild(new wxXmlNode(wxXML_TEXT_NODE, "text", content + "."));
        wxString text = Stock::GetNodeText(&padded, flags | wxXRC_TEXT_NO_TRANSLATE).RemoveLast();
        bool translates = !(flags & wxXRC_TEXT_NO_TRANSLATE) && node->GetAttribute("translate") != "0";
        return translates ? wxGetTranslation(text, resource_.GetDomain()) : text;
    }

    wxString GetFilePath(const wxXmlNode* node) override {
        wxString names = GetNodeContent(node);
        return names.empty() ? names : loader_.locate(node->GetLineNumber(), names);
    }

    wxString GetParamValue(const wxString& param) override {
        bool isPage = param == "url" && loader_.current->GetAttribute("class") == "wxHtmlWindow";
        wxString value = isPage ? GetFilePath(GetParamNode(param)) : Stock::GetParamValue(param);
        // wx would ask the user, in a dialog.
        bool isUnknown = param == "encoding" && wxFontMapper().CharsetToEncoding(value, false) == wxFONTENCODING_SYSTEM;
        return passes(param, isUnknown ? "unknown font encoding \"" + value + "\"" : "") ? value : "";
    }

    int GetStyle(const wxString& param, int otherwise) override {
        int style = Stock::GetStyle(param, otherwise);
        if (param == "style") passes(param, mendStyle(loader_.current->GetAttribute("class"), style));
        return style;
    }

    long GetLong(const wxString& param, long otherwise) override {
        long number = Stock::GetLong(param, otherwise);
        return number == otherwise || passes(param, findExcess(param, number)) ? number : otherwise;
    }

    float GetFloat(const wxString& param, float otherwise) override {
        float number = Stock::GetFloat(param, otherwise);
        return passes(param, std::isfinite(number) ? "" : param + " must be a finite number") ? number : otherwise;
    }

    wxCoord GetDimension(const wxString& param, wxCoord otherwise, wxWindow* window) override {
        wxCoord pixels = Stock::GetDimension(param, otherwise, window);
        return passes(param, findExcess(param, pixels)) ? pixels : otherwise;
    }

    wxSize GetSize(const wxString& param, wxWindow* window) override {
        return checked(param, Stock::GetSize(param, window));
    }

    wxSize GetPairInts(const wxString& param) override { return checked(param, Stock::GetPairInts(param)); }

    wxPoint GetPosition(const wxString& param) override {
        wxPoint place = Stock::GetPosition(param);
        return passes(param, findExcess(param, wxSize(place.x, place.y))) ? place : wxDefaultPosition;
    }

    wxFont GetFont(const wxString& param, wxWindow* parent) override {
        wxFont font = Stock::GetFont(param, parent);
        bool isUsable =
            !font.IsOk() || (font.GetFractionalPointSize() >= 0 && font.GetFractionalPointSize() <= kMostPoints);
        return passes(param, isUsable ? "" : "a font can have 1000 points at most")
                   ? font
                   : wxSystemSettings::GetFont(wxSYS_DEFAULT_GUI_FONT);
    }

    wxBitmap GetBitmap(const wxXmlNode* node, const wxArtClient& client, wxSize size) override {
        return Stock::GetBitmap(node, client, checkedScaling(node, size));
    }

    wxBitmapBundle GetBitmapBundle(const wxXmlNode* node, const wxArtClient& client, wxSize size) override {
        if (node && node->HasAttribute("default_size") && !fits(*node, pairOf(node->GetAttribute("default_size"))))
            return {};
        return Stock::GetBitmapBundle(node, client, checkedScaling(node, size));
    }

    // It is often the size of a control, which may leave a length open.
    wxSize checkedScaling(const wxXmlNode* node, const wxSize& size) {
        bool namesImage = node && (node->GetChildren() || node->HasAttribute("stock_id"));
        return namesImage && size.IsFullySpecified() && fits(*node, size) ? size : wxDefaultSize;
    }

    bool fits(const wxXmlNode& image, const wxSize& size) {
        wxString reason = findExcessOfBitmap(size);
        if (!reason.empty()) loader_.complain(image.GetLineNumber(), reason);
        return reason.empty();
    }

    wxSize checked(const wxString& param, const wxSize& pair) {
        return passes(param, findExcess(param, pair)) ? pair : wxDefaultSize;
    }

    bool passes(const wxString& param, const wxString& reason) {
        if (!reason.empty()) ReportParamError(param, reason);
        return reason.empty();
    }

    wxXmlResource& resource_;
    XrcLoader& loader_;
};

// wx keeps both its list of handlers and their readers private, and an explicit instantiation may name them.
wxVector<wxXmlResourceHandler*>& handlersOf(wxXmlResource& resource);
wxXmlResourceHandlerImplBase*& readerOf(wxXmlResourceHandler& handler);

template <auto handlers, auto reader>
struct Access {
    friend wxVector<wxXmlResourceHandler*>& handlersOf(wxXmlResource& resource) { return resource.*handlers; }
    friend wxXmlResourceHandlerImplBase*& readerOf(wxXmlResourceHandler& handler) { return handler.*reader; }
};
template struct Access<&wxXmlResource::m_handlers, &wxXmlResourceHandler::m_impl>;

}  // namespace

void checkAllHandlers(wxXmlResource& resource, XrcLoader& loader) {
    for (wxXmlResourceHandler* handler : handlersOf(resource)) {
        delete std::exchange(readerOf(*handler), new CheckedReading(handler, resource, loader));
    }
}

}  // namespace wxosgi
