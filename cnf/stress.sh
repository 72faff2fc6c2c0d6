#!/usr/bin/env bash
# What "./check stress [endurance|sanitizer]" runs.
set -euo pipefail
. cnf/setup.sh
verify=(--quiet verify -pl itests -am -Dmaven.javadoc.skip -Dmaven.source.skip -Dsurefire.failIfNoSpecifiedTests=false
    -Dfailsafe.failIfNoSpecifiedTests=false)

endurance() {
    # With the heap all resident from the start, any growth is a leak outside it; one inside would exhaust it.
    run_maven "${verify[@]}" -Dtest=None -Dit.test=StressIT -Dit.seconds=1800 \
        "-Dit.options=-Dstress=true -XX:+UseSerialGC -Xms128m -Xmx128m -XX:+AlwaysPreTouch"
}

# In a copy, so that the ordinary build keeps its libraries.
sanitizer() (
    copy=$PWD/target/sanitized
    mkdir -p "$copy/jdk/bin"
    # What an earlier run built stays, but not its sources or results.
    find "$copy" -mindepth 1 -name target -prune -o -type f -exec rm {} +
    rm -rf "$copy"/*/target/*-reports
    tar -c --exclude=target --exclude=.git . | tar -x -C "$copy"
    cd "$copy"
    compiler=${CXX:-g++}
    # The JVM uses SIGSEGV itself, and neither it nor GTK frees everything at exit.
    cat >jdk/bin/java <<EOF
#!/bin/sh
export ASAN_OPTIONS="handle_segv=0:allow_user_segv_handler=1:detect_leaks=0:log_path='$copy/report'"
export LD_PRELOAD="$("$compiler" -print-file-name=libasan.so) $("$compiler" -print-file-name=libstdc++.so)"
exec "$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java")" "\$@"
EOF
    chmod +x jdk/bin/java
    status=0
    run_maven "${verify[@]}" -Djvm="$copy/jdk/bin/java" -Dwxosgi.compilerOptions=-O0,-g1,-fsanitize=address \
        -Dtest='*Test,!wx/itests/launcher/*,!wx/itests/containers/*,!wx/itests/sweep/*,!OtherDesktopsTest,!RealFilesTest' \
        -Dit.test=LifecycleIT,StressIT -Dmaven.test.failure.ignore || status=$?
    reports=$(find . -maxdepth 1 -name 'report.*' | wc -l)
    read -r tests failed < <(cat ./*/target/*-reports/*.txt |
        awk -F '[:,]' '/^Tests run/ { run += $2; bad += $4 + $6 } END { print run + 0, bad + 0 }')
    echo "STRESS under AddressSanitizer: $tests tests, $failed failed, $reports reports in $copy"
    [ "$status" = 0 ] && [ "$reports" = 0 ] && [ "$failed" = 0 ] && [ "$tests" != 0 ]
)

[ $# -gt 0 ] || set -- endurance sanitizer
for part; do
    case $part in
    endurance | sanitizer) "$part" ;;
    *) echo "Usage: ./check stress [endurance] [sanitizer]" >&2 && exit 2 ;;
    esac
done
