#!/usr/bin/env bash
# Keeps GTK, X11, POSIX and Win32 in the folders of the ports. It reads the specs and C++ below the given folders.
set -euo pipefail
[ $# -gt 0 ] || { cd "$(dirname "$(readlink -f "$0")")/.." && set -- ./*/src/main; }

# The C++ library's headers have no extension, and ours are found by name, so any other belongs to a system.
own=$(find "$@" -name '*.h' -printf '%f\n' | sort -u | paste -sd '|')
include='^[^ ]+:\s*(#\s*include|header)\s+'
portable_header="${include}[<\"]([a-z_]+|(wx|wxosgi)/.*|${own:-none})[>\"]"
port_header="${include}[<\"](wx|wxosgi)/(gtk|unix|posix|x11|msw|osx)[/.]"
# wx's own headers bring these names along.
toolkit='\b(gtk::|(gtk|gdk|g)_[a-z]+|[GD]TK[A-Z]|G[td]k[A-Z]|GetGtk|MSW[A-Z]|GetHWND|HWND|__WX(GTK|MSW|OSX)|_WIN32|__linux__)'
members='\b(m_wxwindow|m_widget|m_scrollBar|GetConnectWidget|GetCairoContext|wxGetDisplayInfo)\b'
system='\b(pthread_[a-z]+|dl(open|sym)|(get|set)priority|getpid|usleep|sigaction|pid_t|ssize_t)\b|"/proc/'

code() {
    find "$@" -type d \( -name gtk -o -name posix -o -name msw \) -prune -o \
        \( -name '*.wxspec' -o -name '*.h' -o -name '*.cpp' \) ! -name gtk.h -print0 |
        xargs -0 grep -Hn '' | sed -E 's|(:[0-9]+:.*)//.*|\1|'
}

findings=$(
    lines=$(code "$@")
    grep -E "$include" <<<"$lines" | grep -vE "$portable_header" || true
    # A header whose name ends in "port" declares what each port defines, and includes the right one.
    grep -E "$port_header|$toolkit|$members|$system" <<<"$lines" |
        grep -vE '^[^:]*port\.h:[0-9]+:#(ifdef __WX|include <wxosgi/)' || true
)
[ -n "$findings" ] || exit 0
printf '%s\n%s\n' "$findings" "These lines belong to one system. Move them into a port; see docs/architecture.md." >&2
exit 1
