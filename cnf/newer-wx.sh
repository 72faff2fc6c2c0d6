#!/usr/bin/env bash
# cnf/newer-wx.sh COMMAND...: runs a command in a Debian 13, which has wx 3.2.8, a newer GTK and JDK 21.
# The first run installs that system in the cache. It sees the checkout, the working folder, the home folder and /tmp.
# Entering it takes root or sudo; the command runs as the caller.
set -euo pipefail
cnf=$(dirname "$(readlink -f "$0")")
# shellcheck source=/dev/null
. "$cnf/setup.sh"
# shellcheck source=cnf/wx/debian.sh
. "$cnf/wx/debian.sh"
[ $# -gt 0 ] || { echo "Usage: $0 COMMAND..." >&2 && exit 2; }

release=trixie
root=$(check_cache)/$release
packages="default-jdk maven procps $(packages_in "$cnf/build-packages.txt" "$cnf/test-packages.txt")"
sudo=()
[ "$(id -u)" = 0 ] || sudo=(sudo)

# The mounts are private to the command, so none outlives it, and the cache can be deleted like any folder.
enter() {
    local user=$1
    shift
    # shellcheck disable=SC2016 # The inner shell expands these.
    "${sudo[@]}" unshare --mount sh -ec '
        root=$1 user=$2
        mount --rbind /dev "$root/dev"
        mount --rbind /proc "$root/proc"
        for folder in /tmp "$3" "$4" "$5"; do
            [ "$folder" != / ] || continue
            mkdir -p "$root$folder"
            mount --bind "$folder" "$root$folder"
        done
        shift 5
        exec chroot --userspec="$user" "$root" "$@"' enter "$root" "$user" "$HOME" "$(dirname "$cnf")" "$PWD" "$@"
}

install_system() {
    install_packages <(echo debootstrap)
    if [ ! -f "$root.bootstrapped" ]; then
        echo "Installing Debian $release in $root"
        "${sudo[@]}" debootstrap --variant=minbase "$release" "$root" "$(debian_mirror)" >"$root.log"
        "${sudo[@]}" cp /etc/hosts "$root/etc/"
        # No package may start a service.
        printf '#!/bin/sh\nexit 101\n' | "${sudo[@]}" install /dev/stdin "$root/usr/sbin/policy-rc.d"
        touch "$root.bootstrapped"
    fi
    enter 0:0 env DEBIAN_FRONTEND=noninteractive LC_ALL=C.UTF-8 sh -c \
        "apt-get update && apt-get install -y --no-install-recommends $packages && apt-get clean" >>"$root.log" </dev/null
    echo "$packages" >"$root.packages"
}

mkdir -p "$(check_cache)"
(
    flock 9
    [ "$(cat "$root.packages" 2>/dev/null)" = "$packages" ] || install_system
) 9>"$root.lock" >&2

# sudo would drop the environment.
mapfile -d '' environment < <(env -0 -u JAVA_HOME PATH=/usr/sbin:/usr/bin)
enter "$(id -u):$(id -g)" env -i -C "$PWD" "${environment[@]}" "$@"
