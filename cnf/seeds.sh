#!/usr/bin/env bash
# What "./check stress seeds" runs: the sweep and the monkeys with one seed after another, on one build.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."
# shellcheck source=/dev/null
. cnf/setup.sh

usage() {
    cat >&2 <<EOF
Usage: ./check stress seeds [OPTION...]
  --first SEED  the first seed; the default is a random one
  --count N     how many seeds; the default is 10
  --steps N     the steps of each monkey with each seed; the default is 200
  --only PART   sweep or monkey
  --on WX       sanitized or newer-wx, in place of the system's wx
  --no-build    takes the last build
EOF
    exit 2
}

first=$((RANDOM * 32768 + RANDOM)) count=10 steps=200 parts=(sweep monkey) on=() build=true
while [ $# -gt 0 ]; do
    case $1=${2:-} in
    --no-build=*) build=false && shift && continue ;;
    --only=sweep | --only=monkey) parts=("$2") ;;
    --on=sanitized | --on=newer-wx) on=("cnf/$2.sh") ;;
    *=*[!0-9]* | *= | *=0*) usage ;;
    --first=*) first=$2 ;;
    --count=*) count=$2 ;;
    --steps=*) steps=$2 ;;
    *) usage ;;
    esac
    shift 2
done

if $build; then run_maven --quiet package -pl itests -am -DskipTests; fi
logs=target/seeds
mkdir -p $logs
last=$((first + count - 1))
failures=0
summary=()
for part in "${parts[@]}"; do
    failed=()
    started=$SECONDS
    for ((seed = first; seed <= last; seed++)); do
        log=$logs/$part-$seed.log
        SWEEP_SEED=$seed MONKEY_SEED=$seed MONKEY_STEPS=$steps \
            "${on[@]}" cnf/run-tests.sh "wx.itests.$part" >"$log" 2>&1 || failed+=("$seed")
        echo "$log: $(grep -E '^[0-9]+ passed' "$log" | tail -n 1)$(grep -m 1 -o ' AddressSanitizer: [a-zA-Z-]*' "$log")"
    done
    [ "$part" = sweep ] || part="monkeys of $steps steps each"
    summary+=("STRESS $part, seeds $first to $last: ${#failed[@]} failed${failed[*]:+ (${failed[*]})}, $((SECONDS - started)) s")
    failures=$((failures + ${#failed[@]}))
done
printf '%s\n' "${summary[@]}"
[ "$failures" = 0 ]
