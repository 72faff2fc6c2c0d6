// Has each data view made as the port's mended one.
#pragma once

#include <wxosgi/data_view_port.h>

namespace wxosgi {

template <class View>
struct GuardOf<View, std::enable_if_t<std::is_base_of_v<wxDataViewCtrl, View>>> {
    using Type = MendedView<View>;
};

}  // namespace wxosgi
