// Windows' own formats for text, files and pictures go by the names that the service has for them everywhere.
#include "selections.h"

#include <wx/mstream.h>
#include <wx/msw/private.h>
#include <wx/textbuf.h>
#include <wx/tokenzr.h>
#include <wx/uri.h>
#include <wxosgi/binding.h>

// These need those above.
#include <shellapi.h>
#include <shlobj.h>

namespace selections {
namespace {

using wxosgi::fail;
using wxosgi::Fault;

constexpr char kText[] = "UTF8_STRING", kFiles[] = "text/uri-list", kPicture[] = "image/bmp";
constexpr UINT kFirstRegistered = 0xC000;

// Any program that looks at a change of the clipboard locks it for a moment.
class Opened {
public:
    explicit Opened(bool primary) {
        if (primary) fail(Fault::Unsupported, "Windows has no primary selection");
        // Without a window as its owner, the clipboard takes no data.
        static HWND owner = CreateWindowW(L"STATIC", L"", 0, 0, 0, 0, 0, HWND_MESSAGE, nullptr, nullptr, nullptr);
        for (ULONGLONG end = GetTickCount64() + kPatienceSeconds * 1000; !OpenClipboard(owner); Sleep(5)) {
            if (GetTickCount64() < end) continue;
            fail(Fault::Io, wxString("Another program has held the clipboard for ") << kPatienceSeconds << " seconds");
        }
    }
    Opened(const Opened&) = delete;
    ~Opened() { CloseClipboard(); }
};

UINT idOf(const wxString& name) {
    if (name == kText) return CF_UNICODETEXT;
    if (name == kFiles) return CF_HDROP;
    if (name == kPicture) return CF_DIB;
    UINT id = RegisterClipboardFormatW(name.wc_str());
    if (!id) fail(Fault::Argument, "Windows takes no format named \"" + name + "\": " + wxSysErrorMsgStr());
    return id;
}

// Empty for the other standard formats.
wxString nameOf(UINT id) {
    if (id < kFirstRegistered)
        return id == CF_UNICODETEXT ? kText : id == CF_HDROP ? kFiles : id == CF_DIB ? kPicture : "";
    wchar_t name[256];
    return {name, static_cast<std::size_t>(GetClipboardFormatNameW(id, name, std::size(name)))};
}

Bytes bytesOf(const void* first, std::size_t size) {
    return {static_cast<const unsigned char*>(first), static_cast<const unsigned char*>(first) + size};
}

Bytes inUtf8(const wxString& text) {
    std::string encoded = text.utf8_string();
    return {encoded.begin(), encoded.end()};
}

wxString fromUtf8(const Bytes& bytes) {
    return wxString::FromUTF8(reinterpret_cast<const char*>(bytes.data()), bytes.size());
}

// With its closing zero.
Bytes inUtf16(const wxString& text) {
    return bytesOf(text.wc_str(), (text.length() + 1) * sizeof(wchar_t));
}

wxString textIn(const Bytes& bytes) {
    auto units = reinterpret_cast<const wchar_t*>(bytes.data());
    wxString text(units, wcsnlen(units, bytes.size() / sizeof(wchar_t)));
    text.Replace("\r\n", "\n");
    return text;
}

Bytes urisIn(HDROP files) {
    wxString uris;
    for (UINT i = 0, count = DragQueryFileW(files, -1, nullptr, 0); i < count; i++) {
        std::vector<wchar_t> path(DragQueryFileW(files, i, nullptr, 0) + 1);
        DragQueryFileW(files, i, path.data(), path.size());
        wxString slashed(path.data());
        slashed.Replace("\\", "/");
        slashed.Replace("%", "%25");
        uris << (slashed.StartsWith("//") ? "file://" : "file:///") << slashed << "\r\n";
    }
    return inUtf8(uris);
}

Bytes dropOf(const wxString& uris) {
    wxString paths;
    for (const wxString& uri : wxStringTokenize(uris, "\r\n", wxTOKEN_STRTOK)) {
        wxString path;
        if (!uri.StartsWith("file:///", &path) && !uri.StartsWith("file:", &path)) continue;
        path = wxURI::Unescape(path);
        path.Replace("/", "\\");
        paths << path << wxUniChar(0);
    }
    DROPFILES header{sizeof header, {}, false, true};
    Bytes drop = bytesOf(&header, sizeof header), names = inUtf16(paths + wxUniChar(0));
    drop.insert(drop.end(), names.begin(), names.end());
    return drop;
}

// A bitmap's file is the clipboard's form of it, behind a header that says where the pixels begin.
Bytes fileOfPicture(Bytes picture) {
    BITMAPINFOHEADER info{};
    std::memcpy(&info, picture.data(), std::min(sizeof info, picture.size()));
    DWORD colours = info.biClrUsed || info.biBitCount > 8 ? info.biClrUsed : 1 << info.biBitCount;
    DWORD masks = info.biCompression == BI_BITFIELDS && info.biSize == sizeof info ? 3 : 0;
    BITMAPFILEHEADER header{'B' | 'M' << 8, DWORD(sizeof header + picture.size()), 0, 0,
                            DWORD(sizeof header + info.biSize + (colours + masks) * sizeof(RGBQUAD))};
    Bytes start = bytesOf(&header, sizeof header);
    picture.insert(picture.begin(), start.begin(), start.end());
    return picture;
}

Bytes forWindows(UINT id, const Bytes& content) {
    if (id == CF_UNICODETEXT) return inUtf16(wxTextBuffer::Translate(fromUtf8(content), wxTextFileType_Dos));
    if (id == CF_HDROP) return dropOf(fromUtf8(content));
    if (id != CF_DIB) return content;
    return {content.begin() + std::min(content.size(), sizeof(BITMAPFILEHEADER)), content.end()};
}

Bytes contentOf(HANDLE memory) {
    GlobalPtrLock locked(memory);
    return locked.Get() ? bytesOf(locked.Get(), locked.GetSize()) : Bytes();
}

void put(UINT id, const Bytes& content) {
    HGLOBAL memory = GlobalAlloc(GMEM_MOVEABLE, content.size());
    if (memory && !content.empty()) std::memcpy(GlobalPtrLock(memory).Get(), content.data(), content.size());
    if (memory && SetClipboardData(id, memory)) return;
    wxString reason = wxSysErrorMsgStr();
    GlobalFree(memory);
    fail(Fault::Io, "The desktop refused the clipboard's data: " + reason);
}

}  // namespace

wxString registerFormat(const wxString& name) {
    return nameOf(idOf(name));
}

std::vector<wxString> formats(bool primary) {
    Opened clipboard(primary);
    std::vector<wxString> names;
    for (UINT id = 0; (id = EnumClipboardFormats(id));) {
        if (wxString name = nameOf(id); !name.empty()) names.push_back(name);
    }
    return names;
}

std::optional<wxString> text(bool primary, const wxString& format) {
    std::optional<Bytes> content = data(primary, format);
    if (!content) return std::nullopt;
    return format == kText ? fromUtf8(*content)
                           : wxString(reinterpret_cast<const char*>(content->data()), wxConvISO8859_1, content->size());
}

std::optional<Bytes> data(bool primary, const wxString& format) {
    Opened clipboard(primary);
    UINT id = idOf(format);
    HANDLE memory = GetClipboardData(id);
    if (!memory) return std::nullopt;
    if (id == CF_UNICODETEXT) return inUtf8(textIn(contentOf(memory)));
    if (id == CF_HDROP) return urisIn(static_cast<HDROP>(memory));
    return id == CF_DIB ? fileOfPicture(contentOf(memory)) : contentOf(memory);
}

void setData(bool primary, const std::vector<wxString>& formats, const std::vector<Bytes>& contents) {
    std::vector<UINT> ids;
    for (const wxString& format : formats) ids.push_back(idOf(format));
    Opened clipboard(primary);
    EmptyClipboard();
    for (std::size_t i = 0; i < ids.size(); i++) put(ids[i], forWindows(ids[i], contents[i]));
}

// Windows' own format has no transparency, so programs offer PNG beside it.
void setBitmap(bool primary, const wxBitmap& bitmap) {
    wxImage image = bitmap.ConvertToImage();
    auto saved = [&](wxBitmapType type) {
        wxMemoryOutputStream file;
        image.SaveFile(file, type);
        return bytesOf(file.GetOutputStreamBuffer()->GetBufferStart(), file.GetLength());
    };
    Bytes png = saved(wxBITMAP_TYPE_PNG);
    setData(primary, {"PNG", "image/png", kPicture}, {png, png, saved(wxBITMAP_TYPE_BMP)});
}

void clear(bool primary) {
    setData(primary, {}, {});
}

}  // namespace selections
