# Sourced by wxosgi, whose variables it reads. The JVM starts faster from an archive of the classes that an earlier run
# loaded and saved as it exited. From JDK 25 on that is only a record, of which the next start has an AOT cache made in
# the background. This sets $archive, $sharing to "use", "save" or "none", and $lib to the folder of the class path.
sharing=save
case "${1:-} $*" in
"run "*.java*) kind=source ;;
"run "*) kind=bundle ;;
resource\ * | shell\ * | doctor\ * | new\ *) kind=workbench sharing=none ;;
*) kind=workbench ;;
esac
case " $* " in *" --help "* | *" -h "* | *" --version "* | *" -V "*) sharing=none ;; esac
installation=$(printf '%s\n' "$jdk" "$version" "$home" | cksum)
folder=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/wxosgi/classes
stem=$kind-${installation%% *}
name=$stem.$(stat -L -c %Y "$home/lib")
lib=$home/lib

# Before JDK 25, the JVM archives no class of a jar whose URL differs from its path, and it looks through symbolic
# links. So the jars of an installation with a space or the like in its path are used from a copy.
is_plain() {
    case $1 in *[!-+.,/@_~0-9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz]*) return 1 ;; esac
}
if [ "$feature" -lt 25 ] && ! is_plain "$home" && is_plain "$folder" && mkdir -p "$folder" 2>/dev/null; then
    content=$(stat -L -c '%n %s %Z' "$lib"/* | cksum)
    copies=lib-${installation%% *}
    copy=$folder/../$copies.${content%% *}
    [ ! -e "$copy" ] || diff -rq "$lib" "$copy" >/dev/null 2>&1 || rm -rf "$copy" 2>/dev/null || copy=$copy.damaged
    if [ ! -d "$copy" ]; then
        find "$folder/.." -maxdepth 1 -name 'lib-*' ! -name "${copy##*/}*" \( -name "$copies.*" -o -atime +30 \) \
            -exec rm -rf {} + || true
        # Another launcher may be first.
        { cp -RLp "$lib" "$copy.$$" && chmod -R u+w "$copy.$$" && mv -T "$copy.$$" "$copy"; } || rm -rf "$copy.$$"
    fi 2>/dev/null
    [ ! -d "$copy" ] || lib=$copy name=$stem.${content%% *}
fi
archive=$folder/$name

verifying="-XX:+VerifySharedSpaces -XX:+SuppressFatalErrorMessage -XX:-CreateCoredumpOnCrash"

make_aot_cache() {
    mv "$1" "$archive.making" && touch "$archive.making" || return 0
    (
        set -f
        trap '' HUP
        nice "$java" $options ${WXOSGI_OPTS:-} $verifying -XX:AOTMode=create -XX:AOTConfiguration="$archive.making" \
            -XX:AOTCache="$archive.$$.made" -cp "$home/lib/*" && mv -f "$archive.$$.made" "$archive"
        rm -f "$archive.making" "$archive.$$.made"
    ) </dev/null >/dev/null 2>&1 &
}

# What a run saved is whole once its process has ended, and worth having if the launcher has marked it.
for saved in "$archive".*.saved; do
    run=${saved%.saved}
    if [ -f "$saved" ] && ! kill -0 "${run##*.}" 2>/dev/null; then
        if [ ! -f "$run.marker" ] || [ -f "$archive" ] || [ -f "$archive.making" ]; then
            :
        elif [ "$feature" -ge 25 ]; then
            (make_aot_cache "$saved") 2>/dev/null
        else
            mv -f "$saved" "$archive" 2>/dev/null || true
        fi
        rm -f "$saved" "$run.marker" 2>/dev/null || true
    fi
done

# The JVM trusts an archive, and a damaged one crashes it. Verifying takes as long as the archive saves, so that is done
# only when the file has changed, and once it is safely on the disk.
is_whole() {
    state=$(stat -c '%i %s %z' "$archive") checked=
    [ ! -f "$archive.checked" ] || read -r checked <"$archive.checked" || true
    [ "$state" != "$checked" ] || return 0
    sync "$archive" || true
    if [ "$feature" -ge 25 ]; then
        set -- -XX:AOTMode=on -XX:AOTCache="$archive"
    else
        set -- -Xshare:on -XX:SharedArchiveFile="$archive"
    fi
    if ! (set -f && "$java" $options ${WXOSGI_OPTS:-} $verifying "$@" -cp "$lib/*" -version </dev/null >/dev/null); then
        rm -f "$archive"
        return 1
    fi
    echo "$state" >"$archive.checked" || true
}

# The JVM refuses to start if these meet the options for an archive.
case "${WXOSGI_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
*-agent* | *-javaagent* | *-Xshare* | *Archive* | *AOT*) sharing=none && return ;;
esac

if [ -f "$archive" ] && is_whole 2>/dev/null; then
    sharing=use
elif [ $sharing = save ] && [ -f "$jdk/lib/server/classes.jsa" ] && mkdir -p "$folder" 2>/dev/null && [ -w "$folder" ]; then
    find "$folder" -type f \( -name "$stem.*" ! -name "$name*" -o -name '*.making' -mmin +10 -o -atime +30 \) -delete \
        2>/dev/null || true
    [ ! -f "$archive.making" ] || sharing=none
else
    sharing=none
fi
