// Has each list made with the port's mends.
#pragma once

#include <wxosgi/binding.h>
#include <wxosgi/list_port.h>

namespace wxosgi {

template <class List>
struct MendedList : List {
    template <class... Arguments>
    explicit MendedList(Arguments... arguments) : List(arguments...) {
        mendLists();
    }
};

template <class List>
struct GuardOf<List, std::enable_if_t<std::is_base_of_v<wxListCtrl, List>>> {
    using Type = MendedList<List>;
};

}  // namespace wxosgi
