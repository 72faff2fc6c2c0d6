#include "xrc_loader.h"

#include <wx/filesys.h>
#include <wx/menu.h>
#include <wx/mstream.h>
#include <wx/xml/xml.h>
#include <wx/xrc/xh_aui.h>
#include <wx/xrc/xh_auitoolb.h>
#include <wx/xrc/xh_ribbon.h>
#include <wx/xrc/xh_richtext.h>
#include <wx/xrc/xh_styledtextctrl.h>
#include <wxosgi/html_limits.h>

#include "xrc_guard.h"

namespace wxosgi {
namespace {

constexpr char kProtocol[] = "wxosgi-resource:";

class ReportingResource : public wxXmlResource {
public:
    ReportingResource(XrcLoader& loader, const wxString& domain)
        : wxXmlResource(wxXRC_USE_LOCALE | wxXRC_NO_SUBCLASSING | wxXRC_NO_RELOADING, domain), loader_(loader) {}

private:
    void DoReportError(const wxString&, const wxXmlNode* position, const wxString& message) override {
        loader_.complain(position ? position->GetLineNumber() : loader_.currentNode, message);
    }

    XrcLoader& loader_;
};

// While it exists, wx gets the files that a resource names from Java, and its complaints go there.
class Session : public wxFileSystemHandler, LogSink {
public:
    explicit Session(XrcLoader& loader) : loader_(loader), outerSink_(runtime->swapLogSink(this)) {
        wxFileSystem::AddHandler(this);
    }

    ~Session() override {
        wxFileSystem::RemoveHandler(this);
        runtime->swapLogSink(outerSink_);
    }

private:
    bool CanOpen(const wxString& location) override { return location.StartsWith(kProtocol); }

    wxFSFile* OpenFile(wxFileSystem&, const wxString& location) override {
        auto content = loader_.readFile(location.Mid(std::strlen(kProtocol)));
        if (!content) return nullptr;
        wxMemoryOutputStream copy;
        copy.Write(content->data(), content->size());
        return new wxFSFile(new wxMemoryInputStream(copy), location, "", "", wxDateTime::Now());
    }

    void accept(unsigned long level, const wxString& message) override {
        if (level <= wxLOG_Warning) loader_.complain(loader_.currentNode, message);
    }

    XrcLoader& loader_;
    LogSink* outerSink_;
};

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
    limitAllHtmlWindows();
    resource_->InitAllHandlers();
    resource_->AddHandler(new wxAuiXmlHandler);
    resource_->AddHandler(new wxAuiToolBarXmlHandler);
    resource_->AddHandler(new wxRibbonXmlHandler);
    resource_->AddHandler(new wxRichTextCtrlXmlHandler);
    resource_->AddHandler(new wxStyledTextCtrlXmlHandler);
    resource_->InsertHandler(guard_);
}

XrcLoader::~XrcLoader() = default;

void XrcLoader::load(const std::vector<wxString>& strings, const std::vector<int>& counts) {
    Session session(*this);
    auto document = new wxXmlDocument;
    document->SetRoot(TreeReader{strings, counts}.read());
    resource_->LoadDocument(document, wxString(kProtocol) + "document");
}

wxObject* XrcLoader::create(wxWindow* parent, const wxString& name, const wxString& className) {
    Session session(*this);
    return resource_->LoadObject(parent, name, className);
}

void XrcLoader::finishCreation(wxWindow* window) {
    guard_->finishCreation(window);
}

}  // namespace wxosgi
