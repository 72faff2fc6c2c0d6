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

# unpack_source PACKAGE=VERSION FOLDER, through lists of its own: the machine's apt stays as it is.
unpack_source() (
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    cd "$work" || exit
    mkdir -p parts lists/partial
    debian_archives | sed 's/.*/deb-src & main/' >sources.list
    apt=(apt-get -qq -o "Dir::Etc::sourcelist=$work/sources.list" -o "Dir::Etc::sourceparts=$work/parts"
        -o "Dir::State::lists=$work/lists" -o "Dir::Cache=$work" -o "APT::Sandbox::User=$(id -un)")
    "${apt[@]}" update && "${apt[@]}" source --download-only "$1" &&
        dpkg-source --no-check --no-copy --extract ./*.dsc unpacked && mv unpacked "$2"
)
