// wx's reader of XPM runs past the end of an open comment or string, believes the size in the header, and measures a
// row anew for each of its pixels. So this one finds the strings, and leaves wx the colours and the pixels.
#pragma once

#include <wx/imagxpm.h>
#include <wx/log.h>
#include <wx/mstream.h>
#include <wx/xpmdecod.h>

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

namespace wxosgi {

class CheckedXpmHandler : public wxXPMHandler {
    static constexpr std::size_t kPixelsOfShortRow = 16;

    bool LoadFile(wxImage* image, wxInputStream& in, bool, int) override {
        wxMemoryOutputStream content;
        in.Read(content);
        std::vector<std::string> lines =
            stringsIn({static_cast<const char*>(content.GetOutputStreamBuffer()->GetBufferStart()),
                       std::size_t(content.GetLength())});
        unsigned width, height, colours, keyLength;
        if (lines.empty() || std::sscanf(lines[0].c_str(), "%u %u %u %u", &width, &height, &colours, &keyLength) != 4 ||
            !width || !height || !colours || !keyLength || keyLength > 63) {
            wxLogError(
                "XPM: the first string must give the width, height, colours and from 1 to 63 characters a pixel");
            return false;
        }
        if (lines.size() - 1 < std::size_t{colours} + height) {
            wxLogError("XPM: there are fewer strings than the first one asks for");
            return false;
        }
        // wx takes the spaces out of a colour's name one at a time.
        if (std::any_of(&lines[1], &lines[1] + colours, [](const std::string& line) { return line.size() > 500; })) {
            wxLogError("XPM: the string of a colour is longer than 500 characters");
            return false;
        }
        std::string pixels;
        for (std::size_t row = 0, length = std::size_t{width} * keyLength; row < height; row++) {
            if (lines[1 + colours + row].size() < length) {
                wxLogError("XPM: row %zu is shorter than the width", row + 1);
                return false;
            }
            pixels.append(lines[1 + colours + row], 0, length);
        }
        lines.resize(1 + colours);
        wxImage decoded = decodeInShortRows(std::move(lines), pixels, keyLength);
        if (!decoded.IsOk() || !image->Create(width, height, false)) return false;
        std::memcpy(image->GetData(), decoded.GetData(), std::size_t{3} * width * height);
        if (decoded.HasMask())
            image->SetMaskColour(decoded.GetMaskRed(), decoded.GetMaskGreen(), decoded.GetMaskBlue());
        image->SetPalette(decoded.GetPalette());
        return true;
    }

    // As in wx, a backslash is a character like any other, and a line end starts another string.
    static std::vector<std::string> stringsIn(std::string_view source) {
        source = source.substr(0, source.find('\0'));
        std::vector<std::string> strings;
        bool inString = false;
        for (std::size_t at = 0; at < source.size(); at++) {
            char next = source[at];
            if (next == '"') inString = !inString;
            if (inString && (next == '"' || next == '\n')) {
                strings.emplace_back();
            } else if (inString) {
                strings.back() += next;
            } else if (source.substr(at, 2) == "/*") {
                at = std::min(source.find("*/", at + 2), source.size()) + 1;
            }
        }
        return strings;
    }

    // The lines are the header and the colours.
    static wxImage decodeInShortRows(std::vector<std::string> lines, const std::string& pixels, std::size_t keyLength) {
        std::size_t colours = lines.size() - 1, length = kPixelsOfShortRow * keyLength;
        for (std::size_t at = 0; at < pixels.size(); at += length) lines.push_back(pixels.substr(at, length));
        while (lines.back().size() < length) lines.back().append(pixels, 0, keyLength);
        lines[0] =
            wxString::Format("%zu %zu %zu %zu", kPixelsOfShortRow, lines.size() - 1 - colours, colours, keyLength)
                .ToStdString();
        std::vector<const char*> data;
        for (const std::string& line : lines) data.push_back(line.c_str());
        return wxXPMDecoder().ReadData(data.data());
    }
};

}  // namespace wxosgi
