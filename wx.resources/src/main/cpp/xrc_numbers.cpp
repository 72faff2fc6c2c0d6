// wx's handlers loop over, or allocate by, some numbers of a file without looking at them first.
#include <wx/tokenzr.h>
#include <wx/xml/xml.h>
#include <wxosgi/windows.h>

#include "xrc_checks.h"

namespace wxosgi {
namespace {

struct Range {
    const char* property;
    long least;
    long most;
};

constexpr double kMostTicks = 1000;
constexpr double kMostCells = 1'000'000;
constexpr double kMostStepsOfGridBag = 10'000'000;
constexpr double kMostMeasurements = 20'000;
constexpr long kLongestBitmap = 4096;
constexpr Range kRanges[] = {{"cols", 0, 100'000},     {"rows", 0, 100'000},
                             {"dimension", 0, 10'000}, {"cellpos", -1, 2'000},
                             {"cellspan", -1, 2'000},  {"fields", 1, 1'000},
                             {"digits", 0, 20},        {"defaultfilter", 0, SHRT_MAX},
                             {"direction", 0, 5},      {"bitmapsize", -1, kLongestBitmap},
                             {"option", 0, 1'000'000}, {"proportion", 0, 1'000'000}};
// wx only stores and compares these.
const char kValues[] =
    " value min max inc range thumbsize pagesize linesize tick selmin selmax selection maxlength data effectduration"
    " ratio ";

// Any other number is a length, an index or a count.
Range rangeOf(const wxString& property) {
    for (const Range& range : kRanges) {
        if (property == range.property) return range;
    }
    return wxString(kValues).Contains(" " + property + " ") ? Range{"", LONG_MIN, LONG_MAX}
                                                            : Range{"", SHRT_MIN, SHRT_MAX};
}

wxString textOf(const wxXmlNode& object, const char* property) {
    for (const wxXmlNode* child = object.GetChildren(); child; child = child->GetNext()) {
        if (child->GetName() == property) return child->GetNodeContent();
    }
    return "";
}

// As a handler gets it.
int numberOf(const wxXmlNode& object, const char* property, int otherwise) {
    long number = otherwise;
    textOf(object, property).ToLong(&number);
    return findExcess(property, number).empty() ? number : otherwise;
}

wxSize cellsOf(const wxXmlNode& object, const char* property, int least) {
    wxSize pair = pairOf(textOf(object, property));
    pair.IncTo({least, least});
    return findExcess(property, pair).empty() ? pair : wxSize(least, least);
}

// A grid bag measures an item once, and twice more for each cell that it covers. So nesting multiplies.
double measurementsOf(const wxXmlNode& object) {
    double count = 1;
    for (const wxXmlNode* item = &object; item->GetParent(); item = item->GetParent()) {
        wxSize span = cellsOf(*item, "cellspan", 1);
        if (item->GetParent()->GetAttribute("class") == "wxGridBagSizer") count *= 1 + 2.0 * span.x * span.y;
    }
    return count;
}

bool hasFewTicks(const wxXmlNode& slider) {
    double span = std::abs(double(numberOf(slider, "max", 100)) - numberOf(slider, "min", 0));
    int step = numberOf(slider, "tickfreq", 0);
    return step >= 1 && span / step <= kMostTicks;
}

// Their handler takes a negative index for a large one, and then for a negative one again.
bool areGrowables(const wxString& list) {
    for (const wxString& number : wxStringTokenize(list, ",:")) {
        if (wxAtol(number) < 0 || wxAtol(number) > rangeOf("proportion").most) return false;
    }
    return true;
}

bool isLayout(const wxString& perspective) {
    for (const wxString& entry : wxStringTokenize(perspective, "|;")) {
        wxString key = entry.BeforeFirst('=').Lower().Strip(wxString::both);
        if (key == "name" || key == "caption" || key == "state" || key == "prop") continue;
        for (const wxString& number : wxStringTokenize(entry, "=(,)")) {
            if (!findExcess(key == "dir" ? "direction" : "layer", wxAtol(number)).empty()) return false;
        }
    }
    return true;
}

bool hasEmptyChild(const wxXmlNode& property) {
    for (const wxXmlNode* child = property.GetChildren(); child; child = child->GetNext()) {
        if (child->GetType() == wxXML_ELEMENT_NODE && !child->GetChildren()) return true;
    }
    return false;
}

}  // namespace

wxSize pairOf(const wxString& text) {
    return wxSize(wxAtol(text), wxAtol(text.AfterLast(',')));
}

wxString findExcess(const wxString& property, long number) {
    Range range = rangeOf(property);
    if (number >= range.least && number <= range.most) return "";
    return wxString(property) << " must be from " << range.least << " to " << range.most;
}

wxString findExcess(const wxString& property, const wxSize& pair) {
    for (int number : {pair.x, pair.y}) {
        if (wxString reason = findExcess(property, number); !reason.empty()) return reason;
    }
    bool isArea = property.EndsWith("size") && !property.StartsWith("max");
    return isArea && !fitsInMemory(pair.x, pair.y) ? property + " must not have more pixels than 8192 by 8192" : "";
}

wxString findExcessOfBitmap(const wxSize& size) {
    if (size.x < 1 || size.y < 1) return "an image must have a width and a height of at least 1";
    bool fits =
        std::max(size.x, size.y) <= SHRT_MAX && std::int64_t{size.x} * size.y <= kLongestBitmap * kLongestBitmap;
    return fits ? "" : "an image cannot be scaled to more pixels than 4096 by 4096";
}

// For each of its cells, a grid bag looks at each of its items.
wxString findExcessOfObject(const wxXmlNode& object) {
    if (object.GetAttribute("class") != "wxGridBagSizer") return "";
    double measurements = measurementsOf(object);
    if (measurements > kMostMeasurements) return "grid bags are nested too deep for wx to lay them out";
    wxSize cells;
    double items = 0;
    for (const wxXmlNode* item = object.GetChildren(); item; item = item->GetNext()) {
        cells.IncTo(cellsOf(*item, "cellpos", 0) + cellsOf(*item, "cellspan", 1));
        items += item->GetName() == "object";
    }
    return items * cells.x * cells.y <= kMostStepsOfGridBag
               ? ""
               : "a grid bag's rows times its columns times its items must not exceed 10,000,000";
}

wxString findExcessOfProperty(const wxXmlNode& property) {
    const wxString& name = property.GetName();
    const wxXmlNode& object = *property.GetParent();
    if (name == "tickfreq" && !hasFewTicks(object)) {
        return "tickfreq must be a positive number that gives at most 1000 ticks";
    }
    if (name == "rows" && double(numberOf(object, "rows", 0)) * numberOf(object, "cols", 0) > kMostCells) {
        return "rows times cols must not exceed 1,000,000";
    }
    if (name.StartsWith("imagelist") && !textOf(property, "size").empty()) {
        wxSize size = pairOf(textOf(property, "size"));
        return size == wxDefaultSize ? "" : findExcessOfBitmap(size);
    }
    if (name.StartsWith("growable") && !areGrowables(property.GetNodeContent())) {
        return "the numbers of " + name + " must be from 0 to 1,000,000";
    }
    if (name == "perspective" && !isLayout(property.GetNodeContent())) {
        return "a perspective's directions must be from 0 to 5, and its places and sizes from -32768 to 32767";
    }
    return name == "extra-accels" && hasEmptyChild(property) ? "an accel must not be empty" : "";
}

}  // namespace wxosgi
