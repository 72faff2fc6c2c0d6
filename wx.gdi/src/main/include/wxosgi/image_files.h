// Reads and writes image files, without the faults that wx has there.
#pragma once

#include <wx/ffile.h>
#include <wx/image.h>
#include <wx/mstream.h>
#include <wx/wfstream.h>
#include <wxosgi/binding.h>

#include <cstring>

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

inline wxImage loadImage(const wxString& file) {
    LogCapture log;
    wxImage image;
    wxFFileInputStream in(file);
    if (in.IsOk() && in.IsSeekable() && isHarmfulGif(in)) log.fail("Cannot load " + file + ", a damaged GIF");
    if (!in.IsOk() || !image.LoadFile(file)) log.fail("Cannot load " + file);
    return image;
}

inline wxImage decodeImage(const std::vector<unsigned char>& content) {
    LogCapture log;
    wxImage image;
    wxMemoryInputStream checked(content.data(), content.size()), in(content.data(), content.size());
    if (isHarmfulGif(checked)) log.fail("Cannot decode the image, a damaged GIF");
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
