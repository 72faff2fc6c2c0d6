#!/usr/bin/env bash
# What "./check stress [PART...]" runs.
set -euo pipefail
. cnf/setup.sh
verify=(--quiet verify -pl itests -am -Dmaven.javadoc.skip -Dmaven.source.skip -Dsurefire.failIfNoSpecifiedTests=false
    -Dfailsafe.failIfNoSpecifiedTests=false)

endurance() {
    # With the heap all resident from the start, any growth is a leak outside it; one inside would exhaust it.
    run_maven "${verify[@]}" -Dtest=None -Dit.test=StressIT -Dit.seconds=1800 \
        "-Dit.options=-Dstress=true -XX:+UseSerialGC -Xms128m -Xmx128m -XX:+AlwaysPreTouch"
}

# Our own native code is instrumented too.
sanitizer() {
    cnf/suite-on.sh sanitized -Dwxosgi.compilerOptions=-O0,-g1,-fsanitize=address -Dtest.seconds=14400 -Dit.seconds=1800 \
        -Dtest='*Test,!wx/itests/launcher/*,!wx/itests/containers/*,!OtherDesktopsTest,!RealFilesTest' \
        -Dit.test=LifecycleIT,StressIT
}

# Built against this system's wx, as the archive is. The options for a JDK from 24 on would stop that system's.
newer-wx() {
    cnf/suite-on.sh newer-wx -Dwx.jvmOptions=
}

# Each reader for ten minutes, with a fresh seed.
fuzz() {
    run_maven --quiet package -pl itests -am -DskipTests
    FUZZ_SEED=${FUZZ_SEED:-$((RANDOM * 32768 + RANDOM))} FUZZ_SECONDS=${FUZZ_SECONDS:-600} \
        cnf/sanitized.sh cnf/run-tests.sh wx.itests.fuzz
}

[ $# -gt 0 ] || set -- endurance sanitizer newer-wx fuzz
while [ $# -gt 0 ]; do
    part=$1
    shift
    case $part in
    endurance | sanitizer | newer-wx | fuzz) "$part" ;;
    seeds) exec cnf/seeds.sh "$@" ;;
    *) echo "Usage: ./check stress [endurance] [sanitizer] [newer-wx] [fuzz] [seeds [OPTION...]]" >&2 && exit 2 ;;
    esac
done
