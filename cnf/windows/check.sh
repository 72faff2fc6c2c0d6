#!/usr/bin/env bash
# What "./check windows [CLASS...]" runs: those test classes of itests under Wine, or the ones that tests.txt lists.
set -euo pipefail
# shellcheck source=cnf/windows/wine.sh
. "$(dirname "$(readlink -f "$0")")/wine.sh"

install_packages "$cnf/test-packages.txt"
set_up_windows
build_for_windows -pl itests -am -DskipTests
read -ra listed <<<"$(packages_in "$cnf/windows/tests.txt")"
[ $# -gt 0 ] || set -- "${listed[@]}"

cd "$cnf/../itests"
mkdir -p target/windows
class_path=$PWD/target/test-classes:$PWD/target/classes:$(cat target/class-path)
echo "-cp \"Z:${class_path//:/;Z:}\"" >target/windows/class-path
failed=()
# Each in a JVM of its own, so that a crash or a hang ends only that one.
for class; do
    log=target/windows/$class.log
    LC_ALL=C.UTF-8 timeout --kill-after 5 600 wine "$windows_java/bin/java.exe" @target/windows/class-path -ea \
        -XX:+UseSerialGC -XX:TieredStopAtLevel=1 wx.itests.support.RunTests "[.]$class\$" </dev/null >"$log" 2>&1 ||
        failed+=("$class")
    echo "$class: $(grep -aE '^[0-9]+ passed' "$log" || echo 'it did not finish')"
done
# All of Wine's processes in our prefix, which would otherwise outlive their display.
wineserver --kill || true
[ ${#failed[@]} = 0 ] || { echo "Failed: ${failed[*]}. The logs are in itests/target/windows." >&2 && exit 1; }
