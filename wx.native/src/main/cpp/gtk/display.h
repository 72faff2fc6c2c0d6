// Finds out whether there is a display, before wx is started, which can be tried only once.
#pragma once

#include <memory>
#include <string>

namespace wxosgi {

// An X server resets when its last client leaves, and drops those who connect meanwhile. So the probe stays connected
// for as long as it lives, which must be until GTK has a connection of its own.
class DisplayProbe {
public:
    // Fails with advice if the display cannot be opened. An empty name stands for that of the environment.
    explicit DisplayProbe(const std::string& requested);

private:
    std::shared_ptr<void> connection_;
};

}  // namespace wxosgi
