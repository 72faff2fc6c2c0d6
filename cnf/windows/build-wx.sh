#!/usr/bin/env bash
# build-wx.sh FOLDER: cross-compiles wxMSW from Debian's sources, and installs it there.
# FOLDER/runtime gets what a user's machine needs: the DLLs, and the licences of all that is in them.
set -euo pipefail
# shellcheck source=cnf/wx/debian.sh
. "$(dirname "$(readlink -f "$0")")/../wx/debian.sh"

prefix=$1
host=x86_64-w64-mingw32
work=$prefix.work
runtime=$prefix/runtime
export CC=$host-gcc-posix CXX=$host-g++-posix PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig
mkdir -p "$work" "$runtime/licences"

# step NAME COMMAND...: runs it in the source's folder, unless an interrupted build has got past it.
step() {
    local name=$1
    shift
    [ ! -f "$work/$name.done" ] || return 0
    echo "Building $name for Windows"
    # Not in a condition, where the shell would go on after a failed command.
    (
        trap '[ $? = 0 ] || { tail -n 30 "$work/$name.log" && echo "The whole log is $work/$name.log."; } >&3' EXIT
        "$@"
    ) 3>&2 >"$work/$name.log" 2>&1
    touch "$work/$name.done"
}

# enter_source PACKAGE [SUITE]
enter_source() {
    [ -d "$work/$1" ] || unpack_source "$1" "$work/$1" "${2:-}"
    cd "$work/$1"
    cp debian/copyright "$runtime/licences/$1.txt"
}

# static_library PACKAGE FOLDER OPTION...
static_library() {
    enter_source "$1"
    cmake -S "$2" -B cross -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_SYSTEM_PROCESSOR=x86_64 \
        -DCMAKE_RC_COMPILER=$host-windres -DCMAKE_BUILD_TYPE=MinSizeRel -DBUILD_SHARED_LIBS=OFF \
        "-DCMAKE_INSTALL_PREFIX=$prefix" "-DCMAKE_INSTALL_LIBDIR=$prefix/lib" \
        "-DCMAKE_FIND_ROOT_PATH=$prefix;/usr/$host" \
        -DCMAKE_FIND_ROOT_PATH_MODE_LIBRARY=ONLY -DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY "${@:3}"
    cmake --build cross --parallel "$(nproc)" --target install
}

wx() {
    # The release of Debian that has wx 3.2.8.
    enter_source wxwidgets3.2 trixie
    mkdir -p cross
    cd cross
    [ -f Makefile ] || ../configure --host=$host "--prefix=$prefix" --with-msw --enable-shared --enable-monolithic \
        --enable-precomp-headers --disable-dependency-tracking --disable-tests \
        --with-zlib=sys --with-libpng=sys --with-libjpeg=sys --with-libtiff=sys --with-expat=sys \
        --with-regex=builtin --without-liblzma --without-libcurl \
        --disable-webview --disable-mediactrl --without-opengl \
        "CPPFLAGS=-I$prefix/include -DXML_STATIC" "LDFLAGS=-L$prefix/lib" "LIBS=-ljpeg -lz"
    make -j "$(nproc)"
    make install
}

collect_runtime() {
    local dll package
    for dll in libwinpthread-1 libgcc_s_seh-1 libstdc++-6 zlib1; do
        $host-strip -o "$runtime/$dll.dll" "$("$CXX" -print-file-name=$dll.dll)"
    done
    # wx looks for its cursors and icons in the program, which here is Java's. The manifest asks for themed controls.
    $host-windres -DwxUSE_RC_MANIFEST=1 -I "$work/wxwidgets3.2/include" \
        -I "$(echo "$work"/wxwidgets3.2/cross/lib/wx/include/*)" --output "$work/resources.o" \
        "$work/wxwidgets3.2/include/wx/msw/wx.rc"
    "$CC" -shared -nostdlib -s -Wl,--entry=0 -o "$runtime/wxresources.dll" "$work/resources.o"
    $host-strip -o "$runtime/$(basename "$prefix"/bin/wxmsw*.dll)" "$prefix"/bin/wxmsw*.dll
    for package in gcc-mingw-w64-base mingw-w64-common libz-mingw-w64; do
        cp "/usr/share/doc/$package/copyright" "$runtime/licences/$package.txt"
    done
    # Debian's texts refer to these.
    cp /usr/share/common-licenses/{GPL-3,LGPL-2} "$runtime/licences/"
}

# Debian's patches need a value for XML_DTD, and CMake would define it without one.
step expat static_library expat expat -DEXPAT_SHARED_LIBS=OFF -DEXPAT_BUILD_{TOOLS,EXAMPLES,TESTS,DOCS}=OFF \
    -DEXPAT_DTD=OFF -DCMAKE_C_FLAGS=-DXML_DTD=1
step libpng static_library libpng1.6 . -DPNG_{SHARED,TESTS,EXECUTABLES,TOOLS}=OFF
step libjpeg static_library libjpeg-turbo . -D{ENABLE_SHARED,WITH_SIMD,WITH_TURBOJPEG}=OFF
step libtiff static_library tiff . -Dtiff-{tools,tests,contrib,docs}=OFF -Dcxx=OFF
echo "wx takes about twenty minutes on two cores."
step wx wx
step runtime collect_runtime
rm -rf "$work"
