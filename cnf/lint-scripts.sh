#!/usr/bin/env bash
# ShellCheck for the shell scripts, Ruff and mypy for Python. With "format", Ruff rewrites the Python instead.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."
# shellcheck source=cnf/wx/debian.sh
. cnf/wx/debian.sh

# Prints the files that have the extension, or whose first line names the interpreter.
scripts() {
    {
        find . \( -name target -o -name .git \) -prune -o -type f -name "*.$1" -print
        grep -rIlzE --exclude-dir=target --exclude-dir=.git "^#![[:print:]]*[ /]$2[[:space:]]" .
    } | sed 's|^\./||' | sort -u | grep -vxFf cnf/unlinted-scripts.txt
}

tools=$(check_cache)/python-$(cksum <cnf/lint-requirements.txt | cut -d ' ' -f 1)
mkdir -p "$(check_cache)"
(
    flock 9
    [ ! -f "$tools/complete" ] || exit 0
    python3 -m venv --clear "$tools"
    "$tools/bin/pip" install --quiet --disable-pip-version-check -r cnf/lint-requirements.txt
    touch "$tools/complete"
) 9>"$tools.lock"

mapfile -t shell < <(scripts sh '(ba)?sh')
mapfile -t python < <(scripts py 'python3?')
style=(--quiet --no-cache --line-length 120)
if [ "${1:-}" = format ]; then
    exec "$tools/bin/ruff" format "${style[@]}" "${python[@]}"
fi
shellcheck --external-sources "${shell[@]}"
"$tools/bin/ruff" format --diff "${style[@]}" "${python[@]}"
"$tools/bin/ruff" check "${style[@]}" --extend-select B,I,UP,SIM "${python[@]}"
"$tools/bin/mypy" --strict --no-error-summary --cache-dir target/mypy "${python[@]}"
