#include "xrc_loader.h"

#include <wx/menu.h>
#include <wx/xml/xml.h>
#include <wx/xrc/xh_aui.h>
#include <wx/xrc/xh_auitoolb.h>
#include <wx/xrc/xh_ribbon.h>
#include <wx/xrc/xh_richtext.h>
#include <wx/xrc/xh_styledtextctrl.h>
#include <wxosgi/html_files.h>

#include "xrc_checks.h"
#include "xrc_guard.h"

namespace wxosgi {
namespace {

int positionOf(const wxXmlNode* node) {
    return node ? node->GetLineNumber() : 0;
}

class ReportingResource : public wxXmlResource {
public:
    ReportingResource(XrcLoader& loader, const wxString& domain)
        : wxXmlResource(wxXRC_USE_LOCALE | wxXRC_NO_SUBCLASSING | wxXRC_NO_RELOADING, domain), loader_(loader) {}

private:
    void DoReportError(const wxString&, const wxXmlNode* position, const wxString& message) override {
        loader_.complain(positionOf(position ? position : loader_.current), message);
    }

    XrcLoader& loader_;
};

// While it exists, wx's complaints go to Java.
class Session : LogSink {
public:
    explicit Session(XrcLoader& loader) : loader_(loader), outerSink_(runtime->swapLogSink(this)) {}
    ~Session() { runtime->swapLogSink(outerSink_); }

private:
    void accept(unsigned long level, const wxString& message) override {
        if (level <= wxLOG_Warning) loader_.complain(positionOf(loader_.current), message);
    }

    XrcLoader& loader_;
    LogSink* outerSink_;
};

// A tracker outlives the window's table of events, which a handler's destructor would look at.
struct Keeper final : wxTrackerNode {
    std::shared_ptr<wxXmlResource> resource;

    explicit Keeper(std::shared_ptr<wxXmlResource> kept) : resource(std::move(kept)) {}
    void OnObjectDestroy() override { delete this; }
};

void loadDocument(wxXmlResource& resource, wxXmlNode* root) {
    auto document = new wxXmlDocument;
    document->SetRoot(root);
    resource.LoadDocument(document, "resource");
}

struct TreeReader {
    const std::vector<wxString>& strings;
    const std::vector<int>& counts;
    std::size_t nextString = 0;
    int nextNode = 0;

    wxXmlNode* read() {
        int position = nextNode++;
        auto node = new wxXmlNode(wxXML_ELEMENT_NODE, take(), "", position);
        wxXmlNode* last = nullptr;
        if (const wxString& text = take(); !text.empty()) {
            node->AddChild(last = new wxXmlNode(wxXML_TEXT_NODE, "text", text, position));
        }
        for (int left = counts.at(2 * position); left > 0; left--) {
            const wxString& name = take();
            node->SetAttributes(new wxXmlAttribute(name, take(), node->GetAttributes()));
        }
        for (int left = counts.at(2 * position + 1); left > 0; left--) {
            // AddChild would walk the whole list each time.
            wxXmlNode* child = read();
            node->InsertChildAfter(child, std::exchange(last, child));
        }
        return node;
    }

    const wxString& take() { return strings.at(nextString++); }
};

}  // namespace

XrcLoader::XrcLoader(const wxString& domain)
    : resource_(new ReportingResource(*this, domain)), guard_(new XrcGuard(*this)) {
    useCheckedHtmlFiles();
    resource_->InitAllHandlers();
    resource_->AddHandler(new wxAuiXmlHandler);
    resource_->AddHandler(new wxAuiToolBarXmlHandler);
    resource_->AddHandler(new wxRibbonXmlHandler);
    resource_->AddHandler(new wxRichTextCtrlXmlHandler);
    resource_->AddHandler(new wxStyledTextCtrlXmlHandler);
    resource_->InsertHandler(guard_);
    checkAllHandlers(*resource_, *this);
}

XrcLoader::~XrcLoader() = default;

void XrcLoader::load(const std::vector<wxString>& strings, const std::vector<int>& counts) {
    Session session(*this);
    wxXmlNode* root = TreeReader{strings, counts}.read();
    // Java has seen to the id ranges. wx would define them anew, and take each item for a duplicate.
    wxXmlNode* content = root->GetChildren();
    root->SetChildren(nullptr);
    loadDocument(*resource_, root);
    root->SetChildren(content);
}

wxObject* XrcLoader::create(wxWindow* parent, const wxString& name, const wxString& className) {
    Session session(*this);
    return resource_->LoadObject(parent, name, className);
}

void XrcLoader::finishCreation(wxWindow* window) {
    guard_->finishCreation(window);
}

void XrcLoader::keepHandlersFor(wxWindow* window) {
    window->AddNode(new Keeper(resource_));
}

void defineIdRange(const wxString& name, int start, int size) {
    auto root = new wxXmlNode(wxXML_ELEMENT_NODE, "resource");
    auto range = new wxXmlNode(root, wxXML_ELEMENT_NODE, "ids-range");
    range->AddAttribute("name", name);
    range->AddAttribute("start", std::to_string(start));
    range->AddAttribute("size", std::to_string(size));
    wxXmlResource resource;
    loadDocument(resource, root);
}

}  // namespace wxosgi
