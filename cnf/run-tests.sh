#!/usr/bin/env bash
# cnf/run-tests.sh NAME...: runs the *Test classes of itests that have such a name or package, as they were last built.
# It needs no Maven, so it starts at once, and can follow cnf/sanitized.sh or cnf/newer-wx.sh.
set -euo pipefail
[ $# -gt 0 ] || { echo "Usage: $0 NAME..." >&2 && exit 2; }
cd "$(dirname "$(readlink -f "$0")")/../itests"
[ -f target/class-path ] || { echo "First run: mvn package -pl itests -am -DskipTests" >&2 && exit 2; }
# Each JVM starts a display of its own.
NO_AT_BRIDGE=1 exec env -u DISPLAY -u WAYLAND_DISPLAY "${JAVA_HOME:+$JAVA_HOME/bin/}java" -ea -XX:+UseSerialGC \
    -XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED \
    -cp "$PWD/target/test-classes:$PWD/target/classes:$(cat target/class-path)" wx.itests.support.RunTests "$@"
