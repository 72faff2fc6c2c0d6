// Has each tree made as the port's mended one.
#pragma once

#include <wxosgi/tree_port.h>

namespace wxosgi {

template <class Tree>
struct GuardOf<Tree, std::enable_if_t<std::is_base_of_v<wxTreeCtrl, Tree>>> {
    using Type = MendedTree<Tree>;
};

}  // namespace wxosgi
