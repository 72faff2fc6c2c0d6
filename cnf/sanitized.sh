#!/usr/bin/env bash
# cnf/sanitized.sh COMMAND...: runs a command, and all that it starts, on a wx with AddressSanitizer.
# The first run builds that wx. Prints the sanitizer's reports at the end, and fails if there is one.
set -euo pipefail
cnf=$(dirname "$(readlink -f "$0")")
# shellcheck source=/dev/null
. "$cnf/setup.sh"
# shellcheck source=cnf/wx/debian.sh
. "$cnf/wx/debian.sh"
[ $# -gt 0 ] || { echo "Usage: $0 COMMAND..." >&2 && exit 2; }

command -v wx-config >/dev/null || install_packages "$cnf/build-packages.txt"
compiler=${CXX:-g++}
# shellcheck disable=SC2016 # The fields are dpkg's.
package=$(dpkg-query -W -f '${source:Package}=${source:Version}' libwxgtk3.2-dev)
home=$(check_cache)/${package/=/_}
libraries=$home/asan-$("$compiler" -dumpfullversion)
recipe=$(cksum <"$cnf/wx/build_sanitized.py")

mkdir -p "$home"
(
    flock 9
    [ "$(cat "$libraries/recipe" 2>/dev/null)" != "$recipe" ] || exit 0
    install_packages "$cnf/build-packages.txt" "$cnf/wx/sanitizer-packages.txt"
    # The source stays, since reports name its lines.
    [ -d "$home/source" ] || unpack_source "$package" "$home/source"
    rm -f "$libraries"/libwx_*
    python3 "$cnf/wx/build_sanitized.py" "$home/source" "$libraries"
    echo "$recipe" >"$libraries/recipe"
) 9>"$home/lock" >&2

reports=$(mktemp -d)
trap 'rm -rf "$reports"' EXIT
# The JVM uses SIGSEGV and SIGFPE itself, and neither it nor GTK frees everything at exit.
options="handle_segv=0:handle_sigfpe=0:allow_user_segv_handler=1:detect_leaks=0:log_path='$reports/report'"
status=0
# libstdc++ comes early so that the sanitizer finds the functions that throw. GLib's own allocator would hide frees.
ASAN_OPTIONS=$options${ASAN_OPTIONS:+:$ASAN_OPTIONS} G_SLICE=always-malloc WX_TEST_SLOWDOWN=4 \
    LD_LIBRARY_PATH=$libraries${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH} \
    LD_PRELOAD="$("$compiler" -print-file-name=libasan.so) $("$compiler" -print-file-name=libstdc++.so)" \
    "$@" || status=$?

shopt -s nullglob
for report in "$reports"/report.*; do
    cat "$report" >&2
    if grep -q 'ERROR: AddressSanitizer' "$report" && [ "$status" = 0 ]; then status=1; fi
done
exit "$status"
