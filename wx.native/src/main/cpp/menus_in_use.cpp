// wx passes a menu's event on to the menus above that and to their bar, and then updates the menu. A handler may have
// ended any of them by then.
#include <wx/menu.h>

#include "internal.h"

namespace wxosgi {
namespace {

auto& used = *new std::vector<const wxObject*>;

}  // namespace

MenuKeeper::MenuKeeper(const wxMenu* menu) : outerCount_(used.size()) {
    used.push_back(menu->GetMenuBar());
    for (; menu; menu = menu->GetParent()) used.push_back(menu);
}

MenuKeeper::~MenuKeeper() {
    used.resize(outerCount_);
}

bool isKeptForMenuEvent(const void* address) {
    return isUiThread() && std::find(used.begin(), used.end(), address) != used.end();
}

}  // namespace wxosgi
