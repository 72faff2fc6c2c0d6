// What stands between a file and wx's handlers, which trust it. Each find function gives a reason, or nothing.
#pragma once

#include "xrc_loader.h"

namespace wxosgi {

// Has each object that the handlers make, and each value that they read, checked first.
void checkAllHandlers(wxXmlResource& resource, XrcLoader& loader);

// Why an object cannot be built as part of the outer one.
wxString findMisplacement(const wxXmlNode& node, const wxXmlNode* outer, wxObject* parent);
wxString findMissingContainer(const wxXmlNode& node, const wxXmlNode* outer);

// Why wx must not see an object or a property, whose numbers are too much together or are parsed by its handler.
wxString findExcessOfObject(const wxXmlNode& object);
wxString findExcessOfProperty(const wxXmlNode& property);

// Why a handler must not get a value that it has asked for.
wxString findExcess(const wxString& property, long number);
wxString findExcess(const wxString& property, const wxSize& pair);
wxString findExcessOfBitmap(const wxSize& size);

// Takes out of a style what the class does not survive, and says why.
wxString mendStyle(const wxString& className, int& style);

// The numbers of a text such as "3,4".
wxSize pairOf(const wxString& text);

}  // namespace wxosgi
