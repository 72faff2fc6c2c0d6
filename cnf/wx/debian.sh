# shellcheck shell=bash
# Sourced by the scripts that need more of Debian than is installed.

# What is costly to make, and the same for every checkout.
check_cache() {
    echo "${WXOSGI_CHECK_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/wxosgi-check}"
}

debian_release() {
    sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# Prints "address suite" for each archive from which this machine gets its own release.
debian_archives() {
    # shellcheck disable=SC2016 # The fields are apt's.
    apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' 'Component: main' |
        grep -E " $(debian_release)(-[a-z]+)?\$" | sort -u
}

# The address of the archive that has all releases.
debian_mirror() {
    debian_archives | sed -n "s/ $(debian_release)\$//p" | head -n 1
}

# unpack_source PACKAGE[=VERSION] FOLDER [SUITE], through lists of its own: the machine's apt stays as it is.
unpack_source() (
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    cd "$work" || exit
    mkdir -p parts lists/partial
    if [ -n "${3:-}" ]; then echo "$(debian_mirror) $3"; else debian_archives; fi |
        sed 's/.*/deb-src & main/' >sources.list
    lists=(-qq -o "Dir::Etc::sourcelist=$work/sources.list" -o "Dir::Etc::sourceparts=$work/parts"
        -o "Dir::State::lists=$work/lists" -o "Dir::Cache=$work" -o "APT::Sandbox::User=$(id -un)")
    apt-get "${lists[@]}" update || exit
    choices=$1
    # The newest first. A mirror may list a version before it has the files.
    [[ $1 = *=* ]] || choices=$(apt-cache "${lists[@]}" showsrc "$1" | sed -n "s/^Version: /$1=/p" | sort -urV)
    for choice in $choices; do
        apt-get "${lists[@]}" source --download-only "$choice" || continue
        dpkg-source --no-check --no-copy --extract ./*.dsc unpacked && mv unpacked "$2"
        exit
    done
    echo "Debian's archive did not supply the source of $1." >&2
    exit 1
)
