// Reads and writes image files, without the faults that wx has there.
#pragma once

#include <wx/ffile.h>
#include <wx/image.h>
#include <wx/imaggif.h>
#include <wx/mstream.h>
#include <wx/wfstream.h>
#include <wxosgi/binding.h>
#include <wxosgi/xpm_handler.h>

#include <cstring>
#include <typeinfo>

namespace wxosgi {

// wx sizes its tables by the number of bits that a picture of a GIF names, even if the file ends before that number.
inline bool isHarmfulGif(wxInputStream& in) {
    constexpr int kPicture = ',', kExtension = '!', kEnd = ';';
    auto skip = [&](int count) { return in.SeekI(count, wxFromCurrent) != wxInvalidOffset; };
    auto skipPalette = [&](int flags) { return !(flags & 0x80) || skip(3 * (2 << (flags & 7))); };
    unsigned char header[13];
    if (!in.ReadAll(header, sizeof header) || std::memcmp(header, "GIF", 3) != 0) return false;
    if (!skipPalette(header[10])) return false;
    for (int kind; (kind = in.GetC()) != wxEOF && kind != kEnd;) {
        if (kind == kPicture) {
            unsigned char place[9];
            if (!in.ReadAll(place, sizeof place) || !skipPalette(place[8])) return false;
            if (int bits = in.GetC(); bits < 1 || bits > 11) return true;
        } else if (kind == kExtension) {
            in.GetC();
        } else {
            continue;
        }
        for (int length; (length = in.GetC()) > 0;) {
            if (!skip(length)) return false;
        }
    }
    return false;
}

struct CheckedGifHandler : wxGIFHandler {
    bool LoadFile(wxImage* image, wxInputStream& in, bool verbose, int index) override {
        return isSound(in) && wxGIFHandler::LoadFile(image, in, verbose, index);
    }

    int DoGetImageCount(wxInputStream& in) override { return isSound(in) ? wxGIFHandler::DoGetImageCount(in) : 0; }

    static bool isSound(wxInputStream& in) {
        if (!in.IsSeekable()) return true;
        wxFileOffset start = in.TellI();
        bool harmful = isHarmfulGif(in);
        in.SeekI(start);
        if (harmful) wxLogError("a damaged GIF");
        return !harmful;
    }
};

template <class Stock, class Checked>
void replaceImageHandler(wxBitmapType type) {
    wxImageHandler* present = wxImage::FindHandler(type);
    if (!present || typeid(*present) != typeid(Stock)) return;
    wxImage::RemoveHandler(present->GetName());
    wxImage::InsertHandler(new Checked);
}

// These then serve whatever reads an image in this process: resources and HTML pages too.
inline void useCheckedImageHandlers() {
    replaceImageHandler<wxXPMHandler, CheckedXpmHandler>(wxBITMAP_TYPE_XPM);
    replaceImageHandler<wxGIFHandler, CheckedGifHandler>(wxBITMAP_TYPE_GIF);
}

// Whether a file can go to code of wx that makes a bitmap of it by itself, with no handler or with no look at its size.
// It logs why not. A file that is no image can.
inline bool isSafeToShow(wxInputStream& in) {
    if (!in.IsSeekable()) return true;
    if (!CheckedGifHandler::isSound(in)) return false;
    wxImage image;
    if (LogCapture quiet; wxImage::CanRead(in)) image.LoadFile(in);
    in.SeekI(0);
    bool fits = !image.IsOk() || (image.GetWidth() <= 32767 && image.GetHeight() <= 32767);
    if (!fits) wxLogError("an image that is shown must not be wider or higher than 32767 pixels");
    return fits;
}

inline wxImage loadImage(const wxString& file) {
    useCheckedImageHandlers();
    LogCapture log;
    wxImage image;
    wxFFileInputStream in(file);
    if (!in.IsOk() || !image.LoadFile(file)) log.fail("Cannot load " + file);
    return image;
}

inline wxImage decodeImage(const std::vector<unsigned char>& content) {
    useCheckedImageHandlers();
    LogCapture log;
    wxImage image;
    wxMemoryInputStream in(content.data(), content.size());
    if (content.empty() || !image.LoadFile(in)) log.fail("Cannot decode the image");
    return image;
}

// wx would empty the file before it knows whether it can encode the image, and overlook a full disk.
inline bool saveImage(wxImage& image, const wxString& file, wxBitmapType type) {
    image.SetOption(wxIMAGE_OPTION_FILENAME, file);
    wxMemoryOutputStream content;
    if (!image.SaveFile(content, type)) return false;
    wxFFile out(file, "wb");
    std::size_t size = content.GetLength();
    return out.IsOpened() && out.Write(content.GetOutputStreamBuffer()->GetBufferStart(), size) == size && out.Flush();
}

}  // namespace wxosgi
