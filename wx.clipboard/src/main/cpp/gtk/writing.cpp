// Fills a selection through wx, which then serves it.
#include <wx/clipbrd.h>
#include <wx/dataobj.h>
#include <wxosgi/binding.h>

#include "selections.h"

namespace selections {
namespace {

// Leaves the clipboard as it found it, since wx's controls use the same object.
class Access {
public:
    explicit Access(bool primary)
        : wasOpen_(wxTheClipboard->IsOpened()), wasPrimary_(wxTheClipboard->IsUsingPrimarySelection()) {
        if (!wasOpen_) wxTheClipboard->Open();
        wxTheClipboard->UsePrimarySelection(primary);
    }

    ~Access() {
        wxTheClipboard->UsePrimarySelection(wasPrimary_);
        if (!wasOpen_) wxTheClipboard->Close();
    }

    void set(wxDataObject* data) {
        if (!wxTheClipboard->SetData(data)) wxosgi::fail(wxosgi::Fault::Io, "The desktop refused the clipboard's data");
    }

private:
    bool wasOpen_;
    bool wasPrimary_;
};

}  // namespace

wxString registerFormat(const wxString& name) {
    return wxDataFormat(name).GetId();
}

void setData(bool primary, const std::vector<wxString>& formats, const std::vector<Bytes>& contents) {
    auto all = new wxDataObjectComposite;
    for (std::size_t i = 0; i < formats.size(); i++) {
        // By its atom, since one made from a name is never equal to a standard format in wx 3.2.8.
        auto one = new wxCustomDataObject(wxDataFormat(wxDataFormat(formats[i]).GetFormatId()));
        one->SetData(contents[i].size(), contents[i].data());
        all->Add(one);
    }
    Access(primary).set(all);
}

void setBitmap(bool primary, const wxBitmap& bitmap) {
    Access(primary).set(new wxBitmapDataObject(bitmap));
}

void clear(bool primary) {
    Access access(primary);
    // wx clears only what it owns.
    access.set(new wxTextDataObject);
    wxTheClipboard->Clear();
}

}  // namespace selections
