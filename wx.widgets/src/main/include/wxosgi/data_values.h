// The values of a data view's cells as they cross the door.
#pragma once

#include <wx/dataview.h>
#include <wxosgi/binding.h>

namespace wxosgi {

// In the order of the tags in wx.widgets.internal.CellValues.
enum class CellKind { Text, Boolean, Integer, Real };

inline wxVariant readCell(Frame& call) {
    switch (static_cast<CellKind>(call.readInt())) {
        case CellKind::Boolean:
            return call.readBool();
        case CellKind::Integer:
            return static_cast<long>(call.readLong());
        case CellKind::Real:
            return call.readDouble();
        default:
            return call.readString();
    }
}

inline void writeCell(Frame& call, const wxVariant& value) {
    wxString type = value.GetType();
    CellKind kind = type == "bool"     ? CellKind::Boolean
                    : type == "long"   ? CellKind::Integer
                    : type == "double" ? CellKind::Real
                                       : CellKind::Text;
    call.writeInt(static_cast<int>(kind));
    switch (kind) {
        case CellKind::Boolean:
            return call.writeBool(value.GetBool());
        case CellKind::Integer:
            return call.writeLong(value.GetLong());
        case CellKind::Real:
            return call.writeDouble(value.GetDouble());
        case CellKind::Text:
            return call.writeString(value.MakeString());
    }
}

}  // namespace wxosgi
