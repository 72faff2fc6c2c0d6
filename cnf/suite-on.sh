#!/usr/bin/env bash
# cnf/suite-on.sh sanitized|newer-wx [MAVEN OPTION...]: runs the tests with each JVM started by cnf/sanitized.sh or
# cnf/newer-wx.sh. It builds in a copy, so that the ordinary build keeps its libraries and results.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."
# shellcheck source=/dev/null
. cnf/setup.sh
wx=$1
shift
copy=$PWD/target/$wx
"cnf/$wx.sh" true

mkdir -p "$copy/jdk/bin"
# What an earlier run built stays, but not its sources or results.
find "$copy" -mindepth 1 -name target -prune -o -type f -exec rm {} +
find "$copy" -path '*/target/*-reports' -prune -exec rm -r {} +
tar -c --exclude=target --exclude=.git . | tar -x -C "$copy"
cd "$copy"

java=java
[ "$wx" = newer-wx ] || java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java")
# Surefire would leave JAVA_HOME pointing at this folder.
printf '#!/usr/bin/env bash\nJAVA_HOME=%q ASAN_OPTIONS=%q exec %q %q "$@"\n' "${JAVA_HOME:-}" "log_path='$copy/report'" \
    "$copy/cnf/$wx.sh" "$java" >jdk/bin/java
chmod +x jdk/bin/java

# Maven goes on after a failed test, but still fails if a JVM dies.
status=0
run_maven --quiet verify -pl itests -am -Djvm="$copy/jdk/bin/java" -Dmaven.test.failure.ignore -Dmaven.javadoc.skip \
    -Dmaven.source.skip -Dsurefire.failIfNoSpecifiedTests=false -Dfailsafe.failIfNoSpecifiedTests=false "$@" || status=$?
reports=$(find . -maxdepth 1 -name 'report.*' -exec grep -l 'ERROR: AddressSanitizer' {} + | wc -l) || true
read -r tests failed < <(find . -path '*/target/*-reports/*.txt' -exec cat {} + |
    awk -F '[:,]' '/^Tests run/ { run += $2; bad += $4 + $6 } END { print run + 0, bad + 0 }')
echo "STRESS on $wx: $tests tests, $failed failed, $reports sanitizer reports in $copy"
[ "$status" = 0 ] && [ "$reports" = 0 ] && [ "$failed" = 0 ] && [ "$tests" != 0 ]
